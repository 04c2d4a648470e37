/** The fixes as plugins see them, and what a plugin can learn from them before a fit. */
package pcc.api.data;

/** Error models, which say how far a fix may lie from the true path. */
package pcc.api.error;

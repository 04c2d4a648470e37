/** What all plugins share: a name, settings that describe themselves, and their values. */
package pcc.api;

/** What a fit says, in plain words: whether to trust it, and who travelled with whom. */
package pcc.app.findings;

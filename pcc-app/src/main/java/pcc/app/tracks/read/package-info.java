/** Turns track files into tracks: selects and cleans the rows, and accounts for each. */
package pcc.app.tracks.read;

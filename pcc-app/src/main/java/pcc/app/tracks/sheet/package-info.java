/** Tables in delimited text: their separator, header, rows and numbers. */
package pcc.app.tracks.sheet;

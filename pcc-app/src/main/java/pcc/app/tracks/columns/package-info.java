/** Guesses which columns of a table hold the animal, time, position and error, and reads them. */
package pcc.app.tracks.columns;

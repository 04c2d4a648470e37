/** Reads track files as they come, and says what it made of them. */
package pcc.app.tracks;

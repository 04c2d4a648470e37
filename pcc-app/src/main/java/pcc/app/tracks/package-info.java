/** A group's tracks: read from files as they come, with the user's clock and plane. */
package pcc.app.tracks;

/** Dates, times, zones and durations as people spell them. */
package pcc.app.tracks.time;

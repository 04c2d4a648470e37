/**
 * What a group's tracks are: fixes with the user's clock and plane, in memory, in words and saved.
 */
package pcc.app.tracks;

/** The plane on which the model works, and its place on the globe. */
package pcc.app.geo;

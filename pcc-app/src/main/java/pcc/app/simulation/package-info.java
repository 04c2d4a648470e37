/** Makes up tracks from a model, to show what it does and to test how well it is recovered. */
package pcc.app.simulation;

/** Turns a model file into a model, driven by the settings that plugins declare. */
package pcc.app.assembly;

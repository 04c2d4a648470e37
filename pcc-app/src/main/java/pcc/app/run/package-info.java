/** Fits an assembled model, in memory or in a run folder that survives interruption. */
package pcc.app.run;

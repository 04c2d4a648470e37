/** The Java API: read tracks, describe a model, fit it, and read the results. */
package pcc.app;

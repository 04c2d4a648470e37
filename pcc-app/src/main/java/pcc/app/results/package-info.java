/** What a fit says about paths, ties and parameters: in memory, as files, and in plain words. */
package pcc.app.results;

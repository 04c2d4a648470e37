/** The posterior of paths, ties and parameters, computed from draws. It touches no file. */
package pcc.app.results;

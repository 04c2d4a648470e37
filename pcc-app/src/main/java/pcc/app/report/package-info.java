/** Reports: single HTML files that draw their figures with D3 and need no network. */
package pcc.app.report;

/** The CSV and GeoJSON files of a fit. */
package pcc.app.tables;

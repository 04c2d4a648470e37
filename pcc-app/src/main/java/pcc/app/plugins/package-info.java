/** Finds plugins through the service loader, and describes them. */
package pcc.app.plugins;

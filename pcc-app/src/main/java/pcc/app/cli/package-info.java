/** The command line: one class for each command. */
package pcc.app.cli;

/** The stages of a command and their times, logged through SLF4J. */
package pcc.app.log;

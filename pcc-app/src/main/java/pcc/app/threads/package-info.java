/** Work shared among threads. */
package pcc.app.threads;

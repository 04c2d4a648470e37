/** Text files as people save them, and files written whole. */
package pcc.app.files;

/** Text files as people save them, files written whole, and the folders that they go to. */
package pcc.app.files;

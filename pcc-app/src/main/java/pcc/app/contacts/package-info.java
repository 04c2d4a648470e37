/** Who was near whom: contacts, bouts, association and groups, from a finished fit. */
package pcc.app.contacts;

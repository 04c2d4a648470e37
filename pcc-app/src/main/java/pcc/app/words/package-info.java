/** The wording that messages share: counts, quotations, sizes and near misses. */
package pcc.app.words;

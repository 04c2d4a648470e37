/** Tests a plugin against its own formula, for {@code pcc plugins --verify}. */
package pcc.app.verification;

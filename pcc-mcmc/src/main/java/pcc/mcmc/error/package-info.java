/** The built-in error models. */
package pcc.mcmc.error;

/** The built-in error models. */
package pcc.mcmc.model.error;

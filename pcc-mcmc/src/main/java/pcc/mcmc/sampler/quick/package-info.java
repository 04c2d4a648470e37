/** Exact draws of a few parameters, proposed from a formula fitted to the posterior. */
package pcc.mcmc.sampler.quick;

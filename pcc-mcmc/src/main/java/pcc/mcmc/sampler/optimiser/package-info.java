/** Starting points, and the climb from them towards a mode. */
package pcc.mcmc.sampler.optimiser;

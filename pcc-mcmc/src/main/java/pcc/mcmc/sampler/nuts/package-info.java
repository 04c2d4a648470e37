/** The No-U-Turn sampler, on the exact density or through a surrogate. */
package pcc.mcmc.sampler.nuts;

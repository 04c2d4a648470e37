/** The normal approximation to a posterior. */
package pcc.mcmc.sampler.laplace;

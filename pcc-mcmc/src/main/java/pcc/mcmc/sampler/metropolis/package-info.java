/** The adaptive random-walk Metropolis sampler. */
package pcc.mcmc.sampler.metropolis;

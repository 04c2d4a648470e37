/** The adaptive random-walk Metropolis sampler. */
package pcc.mcmc.metropolis;

/** The normal approximation at the posterior mode. */
package pcc.mcmc.laplace;

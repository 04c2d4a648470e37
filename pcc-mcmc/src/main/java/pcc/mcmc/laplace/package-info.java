/** The normal approximation to a posterior. */
package pcc.mcmc.laplace;

/** What every engine computes: the likelihood, its gradient, and paths given the fixes. */
package pcc.mcmc.engine;

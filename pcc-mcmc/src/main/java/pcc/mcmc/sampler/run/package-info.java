/** Runs any sampler: threads, random streams, checkpoints, and the decision to stop. */
package pcc.mcmc.sampler.run;

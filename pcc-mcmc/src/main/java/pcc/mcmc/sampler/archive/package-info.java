/** Turns a sampler's state into numbers and back, for checkpoints and pooling. */
package pcc.mcmc.sampler.archive;

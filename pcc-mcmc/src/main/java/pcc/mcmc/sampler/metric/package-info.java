/** Linear maps that make a posterior close to standard normal, and their estimation. */
package pcc.mcmc.sampler.metric;

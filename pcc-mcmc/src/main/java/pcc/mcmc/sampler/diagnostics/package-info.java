/** Whether draws can be trusted: R-hat, effective sample sizes, and a verdict in plain words. */
package pcc.mcmc.sampler.diagnostics;

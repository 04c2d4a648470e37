/** Samplers, which see a log density and nothing of animals. */
package pcc.api.sampler;

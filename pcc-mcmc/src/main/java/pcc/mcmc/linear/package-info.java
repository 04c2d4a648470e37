/** Arithmetic on plain arrays, for the dense engine and the samplers. */
package pcc.mcmc.linear;

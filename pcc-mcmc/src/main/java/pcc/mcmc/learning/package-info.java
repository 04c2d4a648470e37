/** The preliminary fits from which plugins learn. */
package pcc.mcmc.learning;

/** An assembled model, and the coordinates in which samplers see its unknowns. */
package pcc.mcmc.model;

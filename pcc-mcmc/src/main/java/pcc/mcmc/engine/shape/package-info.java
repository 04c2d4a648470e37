/** What the engines need to know of a smoother, worked out from its formula alone. */
package pcc.mcmc.engine.shape;

/** The choice of engines for a model. */
package pcc.mcmc.engine.route;

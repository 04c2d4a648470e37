/** The engine for any chain: it factorises the covariance of the fixes. */
package pcc.mcmc.engine.dense;

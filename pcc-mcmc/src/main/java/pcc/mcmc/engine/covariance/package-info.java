/** The covariance of the true paths at some points, for any chain, with its gradient and draws. */
package pcc.mcmc.engine.covariance;

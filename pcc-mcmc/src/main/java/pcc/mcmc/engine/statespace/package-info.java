/** The engine whose cost is linear in the number of fixes. See docs/state-space.md. */
package pcc.mcmc.engine.statespace;

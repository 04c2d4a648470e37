/** Brownian motion, the smoothers, social, follower, and their presets. */
package pcc.kernels.movement;

/** The avoidance kernel and its preset. */
package pcc.kernels.avoidance;

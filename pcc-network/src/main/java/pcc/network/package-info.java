/** The built-in priors on the ties between animals. */
package pcc.network;

/** Network priors, which say how the ties between animals may vary. */
package pcc.api.network;

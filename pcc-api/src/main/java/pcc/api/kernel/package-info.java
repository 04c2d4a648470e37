/** Kernels, which turn white noise into paths, and presets, which name a chain of them. */
package pcc.api.kernel;

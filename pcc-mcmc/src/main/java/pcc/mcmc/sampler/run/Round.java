package pcc.mcmc.sampler.run;

/**
 * What the Markov chains have in common at any moment.
 *
 * @param poolings how many times they have pooled
 * @param draws how many each will have when the present or first batch ends
 */
record Round(int poolings, int draws) {
  Round afterPooling() {
    return new Round(poolings + 1, draws);
  }
}

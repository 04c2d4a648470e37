package pcc.mcmc.engine.statespace;

import pcc.mcmc.model.Model;

/**
 * Roughly what the state-space engine needs for a chain. Work is counted in multiplications, with
 * an allowance for the rest, so that it is in proportion to time.
 *
 * @param likelihood the work of one likelihood
 * @param gradient the work of one with its gradient
 * @param bytes the memory of an engine that has found gradients
 */
public record Cost(double likelihood, double gradient, long bytes) {
  public static Cost of(Model model, StateSpaceChain written) {
    StateSpaceChain chain = written.withoutIdleMixers(model);
    Motion motion = Motion.of(model, chain);
    double m = motion.size();
    double p = model.animals();
    int coordinates = model.errors().isCircular() ? 1 : 2;
    boolean folds = !chain.velocityMixers().isEmpty();
    boolean separate = chain.isSeparable(model);
    int tracks = coordinates * (separate ? 1 : model.animals());
    double n = tracks * m;
    double area = n * (n + m) / 2;
    double looks = coordinates * model.fixes().size();
    double cells = chain.hasCells(model) ? model.cells().count() : 0;
    double times = separate ? model.fixes().size() : distinctTimes(model);
    double steps = times + (separate ? p : 1) * cells + (folds ? 1 / Timeline.LONGEST_FOLD : 0);
    double mixing = NoiseMixing.isDiagonal(model, chain.noiseMixers()) ? p : p * p;

    boolean lags = LinearSystem.lags(chain, motion, tracks);
    boolean tuned = motion.isTriangular() && m <= 4;
    double filter =
        lags
            ? looks * (area / 2 + 12 * n) + cells * 6 * area
            : (tuned ? 1 : 3) * area * (1.5 * looks + (m + 0.5) * steps) + looks * 6 * n;
    double mixers =
        cells * mixing * (mixing > p ? p / 2 + 25 : 10)
            + (chain.positionMixers().isEmpty() ? 0 : model.fixes().size() * 30 * p)
            + (folds ? steps * (40 * p * p + 4 * tracks * tracks * n) : 0);
    double likelihood = filter + mixers + 60 * (looks + steps);

    boolean keepsSteps = folds || motion instanceof RangeMotion;
    boolean wholeNetworks = folds || chain.positionMixers().size() > 1;
    double tape =
        (keepsSteps ? (looks + steps) * area : 0)
            + (chain.positionMixers().isEmpty() ? 0 : looks * tracks * n);
    double numbers =
        (looks + steps) * (40 + 5 * m * m + (wholeNetworks ? 3 * tracks * tracks : 0))
            + looks * (2 * n + (chain.positionMixers().isEmpty() ? 0 : 8 * tracks))
            + 4 * cells * mixing
            + Math.min(StateSpaceEngine.TAPE_CAPACITY, tape);
    double gradient = likelihood * (keepsSteps ? 5 : chain.noiseMixers().isEmpty() ? 2.5 : 3.5);
    return new Cost(likelihood, gradient, (long) (Double.BYTES * numbers));
  }

  private static int distinctTimes(Model model) {
    double[] time = model.fixes().time();
    int count = 1;
    for (int k = 1; k < time.length; k++) {
      count += time[k] > time[k - 1] ? 1 : 0;
    }
    return count;
  }
}

package pcc.mcmc.engine.statespace;

import java.util.List;
import java.util.OptionalInt;
import pcc.api.Parameter;
import pcc.api.Values;
import pcc.api.kernel.Smoother;
import pcc.api.kernel.Stationary;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;

/**
 * How one track, which is one coordinate of one animal, moves under noise that is not mixed. State
 * 0 is its position. Matrices are stored by rows. One thread uses an instance.
 */
abstract sealed class Motion permits IntegratedMotion, RangeMotion {
  final StateSpaceChain chain;

  /** The weights of the smoother's Markov form, or none. */
  final List<Double> weights;

  Motion(StateSpaceChain chain) {
    this.chain = chain;
    weights = chain.smoothing().map(smoothing -> smoothing.form().weights()).orElse(List.of());
  }

  static Motion of(Model model, StateSpaceChain chain) {
    return of(model, chain, OptionalInt.empty());
  }

  /** Returns one animal's motion, or else the typical one. */
  static Motion of(Model model, StateSpaceChain chain, OptionalInt animal) {
    return chain.integrator().isPresent()
            && model.chain().get(chain.integrator().getAsInt()).plugin()
                instanceof Stationary kernel
        ? new RangeMotion(model, chain, kernel, animal)
        : new IntegratedMotion(model, chain);
  }

  /** Returns the rate of the smoother's Markov form in the model's time, or 1 if there is none. */
  final double speed(List<Values> kernels) {
    return chain
        .smoothing()
        .map(s -> s.form().rate() / kernels.get(s.kernel()).get(Smoother.RANGE))
        .orElse(1.0);
  }

  /** Returns the number of states. */
  abstract int size();

  /** Returns whether T is always upper triangular. */
  abstract boolean isTriangular();

  /** Returns the parameter for the part of the first position's variance that is its own. */
  abstract Parameter ownVariance();

  /** Returns that variance. */
  double ownVariance(State state) {
    return state.kernels().get(chain.integrator().orElseThrow()).get(ownVariance());
  }

  /** Moves to a state, which the methods below then answer for. */
  abstract void setState(State state);

  /** Writes a step's T and Q into arrays that have held nothing else. */
  abstract void step(double duration, double[] t, double[] q);

  /** Writes the covariance at the start that all earlier noise has caused. */
  abstract void stationary(double[] covariance);
}

package pcc.mcmc.engine.covariance;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.api.Values;
import pcc.api.kernel.GeneralKernel;
import pcc.api.kernel.GeneralKernel.PointMasses;
import pcc.api.kernel.Ties;
import pcc.mcmc.engine.PointTies;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.Points;
import pcc.mcmc.model.State;

/** Writes each point of a {@link LagChain} as a sum of the animals' own paths at a few times. */
final class LagWeights {
  /**
   * The part of a point that comes from one time.
   *
   * @param weights on each animal's own path
   * @param byWeight receives the derivative with respect to each weight
   * @param byTime receives the derivative of {@code byWeight} with respect to the time
   */
  record Tap(int point, double time, double[] weights, double[] byWeight, double[] byTime) {}

  private final Points points;
  private final int animals;
  private final boolean mixed;
  private final Points inputs;

  /** Carries one column for each animal through the mixers. */
  private final Pipeline mixers;

  private final @Nullable General general;
  private final List<Tap> taps = new ArrayList<>();
  private final int[] first;

  private record General(GeneralKernel kernel, int index, PointTies ties) {}

  LagWeights(LagChain chain, Points points) {
    this.points = points;
    animals = chain.whole().model().animals();
    mixed = !chain.mixers().isEmpty();
    inputs = mixed ? MixerSignal.inputs(points, animals) : points;
    mixers = new Pipeline(inputs.size());
    for (int m = 0; m < chain.mixers().size(); m++) {
      mixers.append(
          new MixerSignal(
              chain.mixers().get(m),
              mixers.output(),
              m == chain.mixers().size() - 1 ? points : inputs));
    }
    general =
        chain
            .general()
            .map(
                link ->
                    new General(
                        (GeneralKernel) link.kernel(),
                        link.index(),
                        new PointTies(link.model(), points, false)))
            .orElse(null);
    first = new int[points.size() + 1];
  }

  /** Returns the taps at a state, in the order of their points. */
  Tap[] at(State state) {
    mixers.update(state);
    mixers.reset(animals);
    for (int row = 0; row < inputs.size(); row++) {
      mixers.source().write(row)[inputs.animal()[row]] = 1;
    }
    if (general != null) {
      general.ties().update(state);
    }
    taps.clear();
    for (int point = 0; point < points.size(); point++) {
      addTaps(point, state);
      first[point + 1] = taps.size();
    }
    return taps.toArray(Tap[]::new);
  }

  /** Returns the index of a point's first tap. */
  int first(int point) {
    return first[point];
  }

  private void addTaps(int point, State state) {
    double[] blend = mixers.output().value(point);
    for (int a = firstAnimal(point); a <= lastAnimal(point); a++) {
      double share = blend[a];
      masses(point, a, state, (j, tau, weight) -> tap(point, tau).weights()[j] += share * weight);
    }
  }

  private int firstAnimal(int point) {
    return mixed ? 0 : points.animal()[point];
  }

  private int lastAnimal(int point) {
    return mixed ? animals - 1 : points.animal()[point];
  }

  private void masses(int point, int animal, State state, PointMasses masses) {
    double time = points.time()[point];
    if (general == null) {
      masses.add(animal, time, 1);
    } else {
      general
          .kernel()
          .pointMasses(
              animal, time, general.ties().at(point), state.kernels().get(general.index()), masses);
    }
  }

  /** Finds a point's tap at some time, adding it if the point is the one being written. */
  private Tap tap(int point, double time) {
    for (int t = first[point]; t < taps.size() && taps.get(t).point() == point; t++) {
      if (Double.compare(taps.get(t).time(), time) == 0) {
        return taps.get(t);
      }
    }
    Tap tap = new Tap(point, time, new double[animals], new double[animals], new double[animals]);
    taps.add(tap);
    return tap;
  }

  /** Carries the derivatives that the taps have received back to the kernels and the network. */
  void addGradient(State state, Gradient gradient) {

    for (int k = 0; k < points.size(); k++) {
      int point = k;
      double[] byBlend = mixers.output().adjoint(point);
      List<Tap> ofMass = new ArrayList<>();
      for (int a = firstAnimal(point); a <= lastAnimal(point); a++) {
        int animal = a;
        masses(
            point,
            animal,
            state,
            (j, tau, weight) -> {
              Tap tap = tap(point, tau);
              ofMass.add(tap);
              byBlend[animal] += weight * tap.byWeight()[j];
            });
      }
      if (general != null) {
        addGeneralGradient(general, point, ofMass, state, gradient);
      }
    }
    mixers.pull(gradient);
    mixers.finishGradient(gradient);
    if (general != null) {
      general.ties().finishGradient(state, gradient);
    }
  }

  private void addGeneralGradient(
      General part, int point, List<Tap> ofMass, State state, Gradient gradient) {
    Values values = state.kernels().get(part.index());
    part.ties()
        .addNumerically(point, ties -> linearised(part.kernel(), point, ofMass, ties, values));
    gradient
        .kernels()
        .get(part.index())
        .addNumerically(
            values,
            moved -> linearised(part.kernel(), point, ofMass, part.ties().at(point), moved));
  }

  /** Returns the result's dependence on one point, to first order in its masses and their times. */
  private double linearised(
      GeneralKernel kernel, int point, List<Tap> ofMass, Ties ties, Values values) {
    double[] blend = mixers.output().value(point);
    double[] sum = {0};
    Iterator<Tap> next = ofMass.iterator();
    for (int a = firstAnimal(point); a <= lastAnimal(point); a++) {
      double share = blend[a];
      kernel.pointMasses(
          a,
          points.time()[point],
          ties,
          values,
          (j, tau, weight) -> {
            if (!next.hasNext()) {
              throw new BadInputException(
                  "the kernel '"
                      + kernel.name()
                      + "' must give the same number of point masses whatever the ties and"
                      + " parameters");
            }
            Tap tap = next.next();
            sum[0] += share * weight * (tap.byWeight()[j] + (tau - tap.time()) * tap.byTime()[j]);
          });
    }
    return sum[0];
  }
}

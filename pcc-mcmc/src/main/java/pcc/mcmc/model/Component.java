package pcc.mcmc.model;

import java.util.List;
import pcc.api.Parameter;
import pcc.api.Plugin;
import pcc.api.Prior;
import pcc.api.Values;
import pcc.api.data.Learner;

/**
 * A plugin as one model uses it.
 *
 * @param label what its parameters' names start with, such as {@code inertial} or {@code network}
 * @param values every setting; an estimated parameter stands at a typical value of its prior
 * @param estimated the parameters that have priors, in the order of their declaration
 */
public record Component<P extends Plugin>(
    String label, P plugin, Values values, List<Estimated> estimated) {
  /** A parameter with its prior. */
  public record Estimated(Parameter parameter, Prior prior) {}

  /** Puts each estimated parameter at its typical value. */
  public Component {
    estimated = List.copyOf(estimated);
    for (Estimated entry : estimated) {
      values = values.with(entry.parameter(), new PriorDensity(entry).typical());
    }
  }

  public List<Parameter> estimatedParameters() {
    return estimated.stream().map(Estimated::parameter).toList();
  }

  /** Returns the number of preliminary fits that the plugin learns from. */
  public int rounds() {
    return plugin instanceof Learner learner ? learner.rounds(values) : 0;
  }

  /** Returns a copy that has learnt some numbers. */
  public Component<P> withLearnt(double[] learnt) {
    return new Component<>(label, plugin, values.withLearnt(learnt), estimated);
  }
}

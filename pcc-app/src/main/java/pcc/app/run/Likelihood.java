package pcc.app.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pcc.app.assembly.Assembly;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.State;
import pcc.mcmc.model.Unknowns;

/** The log-likelihood of a model that has no unknowns. */
public final class Likelihood {
  private Likelihood() {}

  /** Returns it, or refuses a model with unknowns and names them. */
  public static double of(Assembly assembly, Consumer<String> warnings) {
    if (!assembly.isFixed()) {
      throw assembly
          .description()
          .place()
          .refuse(
              "a log-likelihood needs every parameter fixed, but this model still estimates "
                  + String.join("; and ", unknowns(assembly.unknowns())));
    }
    new Footprint(assembly).requireEngineMemory();
    Assembly taught = Fitted.taught(assembly);
    if (assembly.learnt().isEmpty()) {
      taught.model().caveats().forEach(warnings);
    }

    State state = taught.unknowns().state(new double[0]);
    double logLikelihood = taught.route().logLikelihood(state);
    if (!Double.isFinite(logLikelihood)) {
      throw assembly
          .description()
          .place()
          .refuse(
              "the likelihood cannot be computed at these values; check their units, and that the"
                  + " error variance is not tiny beside the other variances");
    }
    assembly.route().warnings().apply(state).forEach(warnings);
    return logLikelihood;
  }

  private static List<String> unknowns(Unknowns unknowns) {
    Model model = unknowns.model();
    List<String> names = unknowns.parameters().stream().map(Unknowns.Entry::name).toList();
    List<String> parts = new ArrayList<>();
    if (!names.isEmpty()) {
      parts.add(
          "%s (give each a number, in the model file or as in --set %s=1)"
              .formatted(String.join(", ", names), names.get(0)));
    }
    if (model.network().latentSize() > 0) {
      parts.add(
          "the ties of '%s' (use the network 'constant', 'file' or 'empty')"
              .formatted(model.networkPrior().plugin().name()));
    }
    if (model.hasHeavyTails()) {
      parts.add("each fix's error, because tails are heavy (set 'tails: normal')");
    }
    return parts;
  }
}

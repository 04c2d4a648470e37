package pcc.mcmc.model;

import java.util.List;
import java.util.Optional;
import pcc.api.Setting;
import pcc.api.Values;
import pcc.api.kernel.MarkovForm;
import pcc.api.kernel.Smoother;

/** A smoother whose shape is its Markov form, and so looks only into the past. */
record CausalSmoother(Smoother twoSided) implements Smoother {
  @Override
  public String name() {
    return twoSided.name();
  }

  @Override
  public String description() {
    return twoSided.description();
  }

  @Override
  public List<Setting> settings() {
    return twoSided.settings();
  }

  @Override
  public double shape(double u, Values values) {
    MarkovForm form = markovForm(values).orElseThrow();
    double s = form.rate() * u;
    double term = u < 0 ? 0 : Math.exp(-s);
    double sum = 0;
    for (int k = 0; k < form.weights().size(); k++) {
      sum += form.weights().get(k) * term;
      term *= s / (k + 1);
    }
    return sum;
  }

  @Override
  public Optional<MarkovForm> markovForm(Values values) {
    return twoSided.markovForm(values);
  }
}

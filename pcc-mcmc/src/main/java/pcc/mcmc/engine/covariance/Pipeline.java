package pcc.mcmc.engine.covariance;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcc.mcmc.model.Gradient;
import pcc.mcmc.model.State;

/** A linear map from a source through one signal after another. */
final class Pipeline {
  private final List<Signal> signals = new ArrayList<>();
  private final RowPool pool = new RowPool();

  Pipeline(int sources) {
    append(new Signal(sources));
  }

  /** Appends a signal that is made of earlier ones, and returns it. */
  Signal append(Signal signal) {
    signal.share(pool);
    signals.add(signal);
    return signal;
  }

  Signal source() {
    return signals.get(0);
  }

  Signal output() {
    return signals.get(signals.size() - 1);
  }

  void update(State state) {
    signals.forEach(signal -> signal.update(state));
  }

  /** Forgets every value and adjoint, and sets the number of columns. */
  void reset(int columns) {
    signals.forEach(signal -> signal.reset(columns));
  }

  /**
   * Pulls the output's adjoints back to the source. A gradient gains the derivatives of the inner
   * product of the output's adjoints and values, once {@link #finishGradient} has been called.
   */
  void pull(@Nullable Gradient gradient) {
    for (int s = signals.size() - 1; s > 0; s--) {
      signals.get(s).pull(gradient);
    }
  }

  void finishGradient(Gradient gradient) {
    signals.forEach(signal -> signal.finishGradient(gradient));
  }
}

package pcc.mcmc.sampler.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pcc.mcmc.sampler.diagnostics.Diagnostics;

/** The monitored quantities of the draws so far, each computed once. */
final class MonitoredDraws {
  private final Monitor monitor;
  private final List<List<double[]>> chains;
  private final boolean approximate;
  private final List<List<double[]>> values = new ArrayList<>();

  /** Watches each Markov chain's list of draws, which may grow. */
  MonitoredDraws(Monitor monitor, List<List<double[]>> chains, boolean approximate) {
    this.monitor = monitor;
    this.chains = chains;
    this.approximate = approximate;
    chains.forEach(chain -> values.add(new ArrayList<>()));
  }

  Map<String, Diagnostics> diagnose() {
    Map<String, Diagnostics> diagnostics = new LinkedHashMap<>();
    for (int q = 0; q < monitor.names().size(); q++) {
      diagnostics.put(monitor.names().get(q), approximate ? Diagnostics.UNDEFINED : diagnose(q));
    }
    return diagnostics;
  }

  private Diagnostics diagnose(int quantity) {
    return quantity < monitor.names().size() - monitor.ties()
        ? Diagnostics.of(series(quantity))
        : Diagnostics.ofTie(series(quantity));
  }

  private double[][] series(int quantity) {
    double[][] series = new double[chains.size()][];
    for (int c = 0; c < series.length; c++) {
      List<double[]> known = values.get(c);
      while (known.size() < chains.get(c).size()) {
        known.add(monitor.values().apply(chains.get(c).get(known.size())).clone());
      }
      series[c] = known.stream().mapToDouble(draw -> draw[quantity]).toArray();
    }
    return series;
  }
}

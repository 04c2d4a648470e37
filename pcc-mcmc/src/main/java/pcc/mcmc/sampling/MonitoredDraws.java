package pcc.mcmc.sampling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pcc.mcmc.diagnostics.Diagnostics;

/** The monitored quantities of the draws so far, each computed once. */
final class MonitoredDraws {
  private final Monitor monitor;
  private final List<ChainRun> runs;
  private final boolean approximate;
  private final List<List<double[]>> values = new ArrayList<>();

  MonitoredDraws(Monitor monitor, List<ChainRun> runs, boolean approximate) {
    this.monitor = monitor;
    this.runs = runs;
    this.approximate = approximate;
    runs.forEach(run -> values.add(new ArrayList<>()));
  }

  Map<String, Diagnostics> diagnose() {
    Map<String, Diagnostics> diagnostics = new LinkedHashMap<>();
    for (int q = 0; q < monitor.names().size(); q++) {
      diagnostics.put(
          monitor.names().get(q), approximate ? Diagnostics.UNDEFINED : Diagnostics.of(series(q)));
    }
    return diagnostics;
  }

  private double[][] series(int quantity) {
    double[][] series = new double[runs.size()][];
    for (ChainRun run : runs) {
      List<double[]> known = values.get(run.index());
      while (known.size() < run.draws().size()) {
        known.add(monitor.values().apply(run.draws().get(known.size())).clone());
      }
      series[run.index()] = known.stream().mapToDouble(draw -> draw[quantity]).toArray();
    }
    return series;
  }
}

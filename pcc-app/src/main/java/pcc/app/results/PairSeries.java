package pcc.app.results;

import java.util.List;

/** A pair's tie or distance at increasing times. */
public record PairSeries(Pair pair, double[] times, List<Interval95> values) {}

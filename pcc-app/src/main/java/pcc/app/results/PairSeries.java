package pcc.app.results;

import java.util.List;
import pcc.app.tracks.Pair;

/** A pair's tie or distance at increasing times. */
public record PairSeries(Pair pair, double[] times, List<Interval95> values) {}

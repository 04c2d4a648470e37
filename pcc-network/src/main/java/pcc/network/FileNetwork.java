package pcc.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.api.Domain;
import pcc.api.Option;
import pcc.api.Setting;
import pcc.api.Table;
import pcc.api.Values;
import pcc.api.network.Group;
import pcc.api.network.Network;
import pcc.api.network.NetworkPrior;

/** Known ties: linear between the listed times, constant outside them, and 0 if never listed. */
public final class FileNetwork implements NetworkPrior {
  /** The ties. */
  public static final Option<Table> FILE =
      Option.table(
          "file",
          List.of(
              new Table.Column("time", Table.Content.TIME),
              new Table.Column("id1", Table.Content.ANIMAL),
              new Table.Column("id2", Table.Content.ANIMAL),
              new Table.Column("weight", Table.Content.NUMBER)),
          "A table of ties, with the columns time, id1, id2 and weight.");

  /** For the service loader. */
  public FileNetwork() {}

  @Override
  public String name() {
    return "file";
  }

  @Override
  public String description() {
    return "Known ties, linear between the listed times, constant outside them, and 0 for pairs not"
        + " listed.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(FILE);
  }

  @Override
  public Network forGroup(Group group, Values options) {
    Table table = options.get(FILE);
    int animals = group.animals();
    List<NavigableMap<Double, Double>> pairs =
        Stream.<NavigableMap<Double, Double>>generate(TreeMap::new)
            .limit((long) animals * animals)
            .toList();
    for (int row = 0; row < table.rows(); row++) {
      int i = table.animal("id1", row);
      int j = table.animal("id2", row);
      double weight = table.number("weight", row);
      if (!Domain.FRACTION.contains(weight)) {
        throw table.refuse(row, "a weight must be from 0 to 1, not " + weight);
      }
      if (i < 0 || j < 0 || (i == j && weight == 1)) {
        continue;
      }
      if (i == j) {
        throw table.refuse(row, "an animal's tie to itself is always 1; remove this row");
      }
      Double earlier = pairs.get(pair(i, j, animals)).put(table.number("time", row), weight);
      if (earlier != null && earlier != weight) {
        throw table.refuse(
            row,
            "this pair already has the weight "
                + earlier
                + " at this time; ties are symmetric, so keep one");
      }
    }
    if (pairs.stream().allMatch(Map::isEmpty)) {
      throw new BadInputException(
          table.source()
              + " lists no pair of the animals being fitted; check its names, or set 'network:"
              + " empty'");
    }
    List<Series> series = pairs.stream().map(Series::of).toList();
    return (i, j, time, values, latent) -> series.get(pair(i, j, animals)).at(time);
  }

  private static int pair(int i, int j, int animals) {
    return Math.min(i, j) * animals + Math.max(i, j);
  }

  private record Series(double[] times, double[] weights) {
    static Series of(NavigableMap<Double, Double> rows) {
      return new Series(
          rows.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
          rows.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    double at(double time) {
      if (times.length == 0) {
        return 0;
      }
      int found = Arrays.binarySearch(times, time);
      if (found >= 0) {
        return weights[found];
      }
      int after = -found - 1;
      if (after == 0 || after == times.length) {
        return weights[Math.max(0, after - 1)];
      }
      double share = (time - times[after - 1]) / (times[after] - times[after - 1]);
      return weights[after - 1] + share * (weights[after] - weights[after - 1]);
    }
  }
}

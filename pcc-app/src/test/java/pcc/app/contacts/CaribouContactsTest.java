package pcc.app.contacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcc.app.FitOptions;
import pcc.app.MovementModel;
import pcc.app.cli.Cli;
import pcc.app.yaml.Node;
import pcc.app.yaml.YamlReader;

/**
 * Scores contacts within 200 m on ten caribou with random gaps. Collars fire within three minutes
 * of each other, so the truth for a pair is the distance between its two fixes of one round. Every
 * pair and round with one or both of those fixes hidden is scored, at the time of a hidden one.
 */
@Tag("slow")
class CaribouContactsTest {
  private static final double WITHIN = 200;
  private static final long ROUND_SECONDS = 180;

  private record Fix(String id, long time, double x, double y) {}

  private record Case(boolean met, double model, double line) {}

  @TempDir Path folder;

  @Test
  void herdHalvesTheBrierScoreOfStraightLines() throws IOException {
    Node caribou = field(YamlReader.read(Cli.realData("bench/gaps.json")), "caribou10");
    List<Node> span = field(caribou, "span").asList();
    Map<String, NavigableMap<Long, Fix>> tracks = new TreeMap<>();
    for (Map<String, String> row : Cli.rows(Cli.realData("data/caribou.csv"))) {
      long time = Instant.parse(row.get("datetime").replace(' ', 'T') + "Z").getEpochSecond();
      if (time >= number(span.get(0)) && time <= number(span.get(1))) {
        Fix fix =
            new Fix(
                row.get("ID"),
                time,
                Double.parseDouble(row.get("X")),
                Double.parseDouble(row.get("Y")));
        tracks.computeIfAbsent(fix.id, id -> new TreeMap<>()).putIfAbsent(time, fix);
      }
    }
    List<Case> all = new ArrayList<>();
    for (Node split : field(caribou, "splits").asList()) {
      List<Case> cases = score(tracks, split);
      print("split", cases);
      all.addAll(cases);
    }
    print("all", all);
    assertThat(brier(all, Case::model)).isLessThanOrEqualTo(0.5 * brier(all, Case::line));
  }

  private List<Case> score(Map<String, NavigableMap<Long, Fix>> tracks, Node split)
      throws IOException {
    Map<String, NavigableMap<Long, Fix>> seen = new TreeMap<>();
    tracks.forEach((id, track) -> seen.put(id, new TreeMap<>(track)));
    for (Node gap : field(split, "hide").asList()) {
      List<Node> parts = gap.asList();
      seen.get(parts.get(0).text("id"))
          .subMap((long) number(parts.get(1)), true, (long) number(parts.get(2)), true)
          .clear();
    }
    List<Fix> hidden = fixes(tracks).filter(f -> !seen.get(f.id).containsKey(f.time)).toList();
    assertThat(hidden).hasSize((int) number(field(split, "fixes").asList().get(1)));
    Map<String, Double> said = probabilities(fixes(seen).toList(), hidden);

    List<Case> cases = new ArrayList<>();
    for (Fix own : hidden) {
      for (Fix other : sameRound(tracks, own)) {
        boolean countedAlready = other.id.compareTo(own.id) < 0 && hidden.contains(other);
        Fix ownLine = onLine(seen.get(own.id), own.time);
        Fix otherLine = onLine(seen.get(other.id), own.time);
        if (!countedAlready && ownLine != null && otherLine != null) {
          double model =
              said.getOrDefault(key(Instant.ofEpochSecond(own.time), own.id, other.id), 0.0);
          cases.add(new Case(near(own, other), model, near(ownLine, otherLine) ? 1 : 0));
        }
      }
    }
    return cases;
  }

  private Map<String, Double> probabilities(List<Fix> seen, List<Fix> hidden) throws IOException {
    Map<String, Double> said = new HashMap<>();
    MovementModel.read(write("seen.csv", seen))
        .with("chain=herd")
        .fit()
        .contactsAt(String.valueOf(WITHIN), write("at.csv", hidden), FitOptions.defaults())
        .probabilities()
        .forEach(c -> said.put(key(Instant.parse(c.time()), c.id1(), c.id2()), c.probability()));
    return said;
  }

  private static List<Fix> sameRound(Map<String, NavigableMap<Long, Fix>> tracks, Fix own) {
    return tracks.values().stream()
        .flatMap(
            track ->
                track
                    .subMap(own.time - ROUND_SECONDS, true, own.time + ROUND_SECONDS, true)
                    .values()
                    .stream()
                    .min(Comparator.comparingLong(fix -> Math.abs(fix.time - own.time)))
                    .stream())
        .filter(fix -> !fix.id.equals(own.id))
        .toList();
  }

  /** Returns the place on the line between two fixes, or null outside the track. */
  private static Fix onLine(NavigableMap<Long, Fix> track, long time) {
    if (time < track.firstKey() || time > track.lastKey()) {
      return null;
    }
    Fix a = track.floorEntry(time).getValue();
    Fix b = track.ceilingEntry(time).getValue();
    double part = (double) (time - a.time) / (double) Math.max(1, b.time - a.time);
    return new Fix(a.id, time, a.x + part * (b.x - a.x), a.y + part * (b.y - a.y));
  }

  private static void print(String name, List<Case> cases) {
    long met = cases.stream().filter(Case::met).count();
    System.out.printf("%s: %d cases, %d contacts%n", name, cases.size(), met);
    for (String method : List.of("herd", "lines")) {
      ToDoubleFunction<Case> p = method.equals("herd") ? Case::model : Case::line;
      List<Case> claimed = cases.stream().filter(one -> p.applyAsDouble(one) >= 0.5).toList();
      double right = cases.stream().filter(one -> one.met && p.applyAsDouble(one) >= 0.5).count();
      System.out.printf(
          "  %s: Brier %.5f, found %.3f, right %.3f, expected over true %.3f%n",
          method,
          brier(cases, p),
          right / met,
          right / claimed.size(),
          cases.stream().mapToDouble(p).sum() / met);
    }
  }

  private static double brier(List<Case> cases, ToDoubleFunction<Case> probability) {
    return cases.stream()
        .mapToDouble(one -> Math.pow(probability.applyAsDouble(one) - (one.met ? 1 : 0), 2))
        .average()
        .orElseThrow();
  }

  private Path write(String name, List<Fix> fixes) throws IOException {
    Stream<String> rows =
        fixes.stream().map(f -> f.id + "," + Instant.ofEpochSecond(f.time) + "," + f.x + "," + f.y);
    return Files.writeString(
        folder.resolve(name), rows.collect(Collectors.joining("\n", "id,time,x,y\n", "\n")));
  }

  private static Stream<Fix> fixes(Map<String, NavigableMap<Long, Fix>> tracks) {
    return tracks.values().stream().flatMap(track -> track.values().stream());
  }

  private static boolean near(Fix a, Fix b) {
    return Math.hypot(a.x - b.x, a.y - b.y) < WITHIN;
  }

  private static String key(Instant time, String one, String other) {
    return time + (one.compareTo(other) < 0 ? one + " " + other : other + " " + one);
  }

  private static Node field(Node node, String key) {
    return node.mapping(key).require(key, "the splits");
  }

  private static double number(Node node) {
    return Double.parseDouble(node.text("a number"));
  }
}

package pcc.app.simulation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.error.Accuracy;
import pcc.app.geo.Plane;
import pcc.app.geo.Position;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Span;
import pcc.app.tracks.Stretch;
import pcc.app.tracks.Tracks;
import pcc.app.yaml.Node;
import pcc.mcmc.model.Fixes;

/**
 * The {@code simulate} of a model file: which animals are fixed when.
 *
 * @param tracks the fixes' animals and times, at stand-in positions that give defaults their scale
 * @param gaps the stretches that were left without fixes
 */
record FixSchedule(Tracks tracks, List<Stretch> gaps) {
  static final List<String> KEYS =
      List.of("animals", "from", "to", "fixes", "every", "gaps", "centre", "scale");
  static final List<String> RATE_KEYS = List.of("fixes", "every");
  static final List<String> GAP_KEYS = List.of("animal", "from", "to", "share");

  private static final String SECTION = "'simulate'";
  private static final int DEFAULT_ANIMALS = 3;
  private static final int DEFAULT_FIXES = 100;
  private static final int MOST_ANIMALS = 100;
  private static final int MOST_FIXES = 100_000;

  private record Visit(int animal, double time) {}

  /** Reads the section, and draws the times of the fixes. */
  static FixSchedule read(Node section, RandomGenerator random) {
    Node.Mapping keys = section.mapping("simulate").allowing(KEYS, SECTION);
    Clock clock = clock(keys);
    Span span = span(keys, clock);
    Map<String, Node.Mapping> rates = rates(keys);
    List<String> names = List.copyOf(rates.keySet());
    List<Stretch> gaps =
        keys.find("gaps").map(Node::asList).orElse(List.of()).stream()
            .map(gap -> gap(gap.mapping("gaps").allowing(GAP_KEYS, "a gap"), names, clock, span))
            .toList();
    List<Visit> visits = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      int animal = i;
      times(rates.getOrDefault(names.get(i), keys), clock, span, random)
          .filter(time -> gaps.stream().noneMatch(gap -> gap.covers(animal, time)))
          .forEach(time -> visits.add(new Visit(animal, time)));
    }
    if (visits.isEmpty()) {
      throw keys.place().refuse("the gaps leave no fix at all; shorten them");
    }
    visits.sort(Comparator.comparingDouble(Visit::time));
    double scale =
        keys.find("scale").map(node -> positive(node, "scale", node.number("scale"))).orElse(1.0);
    double[] standIns =
        IntStream.range(0, visits.size()).mapToDouble(k -> k % 2 == 0 ? scale : -scale).toArray();
    Fixes fixes =
        new Fixes(
            names,
            visits.stream().mapToInt(Visit::animal).toArray(),
            visits.stream().mapToDouble(Visit::time).toArray(),
            standIns,
            standIns,
            Collections.nCopies(visits.size(), new Accuracy.Unknown()));
    return new FixSchedule(
        Tracks.of(fixes, clock, keys.find("centre").map(FixSchedule::plane).orElse(Plane.flat())),
        gaps);
  }

  private static Plane plane(Node centre) {
    double[] degrees =
        centre.asList().stream().mapToDouble(node -> node.number("centre")).toArray();
    if (degrees.length != 2 || !new Position(degrees[0], degrees[1]).couldBeDegrees()) {
      throw centre.place().refuse("'centre' takes [lon, lat] in degrees");
    }
    return Plane.about(degrees[0], degrees[1]);
  }

  private static Clock clock(Node.Mapping keys) {
    Optional<Node> date =
        keys.find("from").filter(node -> !(node instanceof Node.Scalar s && s.isNumber()));
    if (date.isEmpty()) {
      return Clock.numeric();
    }
    Clock any = Clock.dated(Instant.EPOCH);
    return Clock.dated(any.instant(time(date.get(), "from", any)));
  }

  private static double time(Node node, String key, Clock clock) {
    String text = node.text(key);
    return node.place().blame(() -> clock.time(text));
  }

  private static Span span(Node.Mapping keys, Clock clock) {
    double from = keys.find("from").map(node -> time(node, "from", clock)).orElse(0.0);
    double to =
        keys.find("to")
            .map(node -> time(node, "to", clock))
            .orElse(from + (clock.isDated() ? 24 : 1));
    if (to <= from) {
      throw keys.find("to").orElse(keys).place().refuse("'to' must come after 'from'");
    }
    return new Span(from, to);
  }

  /** Returns each animal's own rate, or else the section's, sorted by name as tracks are. */
  private static Map<String, Node.Mapping> rates(Node.Mapping keys) {
    Node animals = keys.find("animals").orElse(Node.of(DEFAULT_ANIMALS));
    Map<String, Node.Mapping> rates = new TreeMap<>();
    if (animals instanceof Node.Mapping each) {
      for (Node.Entry entry : each.entries()) {
        Node.Mapping own = entry.value().mapping(entry.key()).allowing(RATE_KEYS, "an animal");
        rates.put(entry.key(), own.entries().isEmpty() ? keys : own);
      }
    } else if (animals instanceof Node.Scalar count && count.isNumber()) {
      IntStream.rangeClosed(1, (int) count.count("animals", 1, MOST_ANIMALS))
          .forEach(i -> rates.put("a" + i, keys));
    } else {
      for (Node name : animals.asList()) {
        if (rates.put(name.text("animals"), keys) != null) {
          throw name.place().refuse(name.shown() + " is listed twice; keep one of them");
        }
      }
    }
    if (rates.isEmpty() || rates.size() > MOST_ANIMALS) {
      throw animals.place().refuse("'animals' must name 1 to " + MOST_ANIMALS + " animals");
    }
    return rates;
  }

  private static DoubleStream times(
      Node.Mapping rate, Clock clock, Span span, RandomGenerator random) {
    Optional<Node> every = rate.find("every");
    if (every.isEmpty()) {
      long count =
          rate.find("fixes")
              .map(node -> node.count("fixes", 1, MOST_FIXES))
              .orElse((long) DEFAULT_FIXES);
      // Dates are written to the second, and the file must say exactly what was simulated.
      return random
          .doubles(count, span.from(), span.to())
          .map(time -> clock.isDated() ? Math.rint(3600 * time) / 3600 : time);
    }
    Node node = every.get();
    if (rate.find("fixes").isPresent()) {
      throw node.place().refuse("give 'fixes' for random times or 'every' for even ones, not both");
    }
    String text = node.text("every");
    double step = positive(node, "every", node.place().blame(() -> clock.duration(text)));
    double steps = span.length() / step + 1e-9;
    if (steps > MOST_FIXES) {
      throw node.place()
          .refuse("that is more than " + MOST_FIXES + " fixes for an animal; make 'every' longer");
    }
    return IntStream.rangeClosed(0, (int) steps).mapToDouble(k -> span.from() + k * step);
  }

  private static double positive(Node node, String key, double value) {
    if (value <= 0) {
      throw node.place().refuse("'" + key + "' must be above 0, not " + node.shown());
    }
    return value;
  }

  private static Stretch gap(Node.Mapping keys, List<String> names, Clock clock, Span whole) {
    Node name = keys.require("animal", "a gap");
    int animal = names.indexOf(name.text("animal"));
    if (animal < 0) {
      throw name.place().unknown("a simulated animal", name.text("animal"), names);
    }
    Optional<Node> share = keys.find("share");
    if (share.isEmpty()) {
      keys.require("from", "a gap with no 'share'");
      keys.require("to", "a gap with no 'share'");
      return new Stretch(animal, span(keys, clock));
    }
    double part = share.get().number("share");
    if (part <= 0 || part > 1 || keys.entries().size() > 2) {
      throw share
          .get()
          .place()
          .refuse("'share' takes a number above 0 and up to 1, in place of 'from' and 'to'");
    }
    double margin = whole.length() * (1 - part) / 2;
    return new Stretch(animal, new Span(whole.from() + margin, whole.to() - margin));
  }
}

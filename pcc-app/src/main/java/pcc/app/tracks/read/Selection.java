package pcc.app.tracks.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.geo.Plane;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Fix;
import pcc.app.tracks.SizeLimits;
import pcc.app.tracks.Words;
import pcc.app.tracks.read.LeftOut.Reason;
import pcc.app.tracks.sheet.Cells;
import pcc.app.words.Plural;

/**
 * Gathers the fixes that {@code animals}, {@code from}, {@code to}, {@code max-speed} and {@code
 * thin} ask for.
 */
final class Selection {
  private static final int NAMES_REMEMBERED = 20 * SizeLimits.ANIMALS;

  /** The order does not depend on that of the rows, and brings duplicates together. */
  private static final Comparator<Fix> ORDER =
      Comparator.comparing(Fix::time)
          .thenComparing(Fix::animal)
          .thenComparingDouble(fix -> fix.place().x())
          .thenComparingDouble(fix -> fix.place().y())
          .thenComparing(fix -> fix.accuracy().toString());

  private final Clock clock;
  private final Set<String> wanted = new TreeSet<>();
  private final @Nullable BigDecimal from;
  private final @Nullable BigDecimal to;
  private final @Nullable BigDecimal thin;
  private final @Nullable SpeedLimit speed;
  private final int limit = SizeLimits.rows();
  private final Map<String, String> seen = new HashMap<>();
  private final Set<String> kept = new HashSet<>();
  private final List<Fix> fixes = new ArrayList<>();
  private @Nullable BigDecimal earliest;
  private @Nullable BigDecimal latest;

  /** The epoch of the clock and the centre of the plane do not matter here. */
  Selection(TrackRequest request, Clock clock, Plane plane) {
    this.clock = clock;
    request.animals().forEach(name -> wanted.add(Cells.trimmed(name)));
    from = setting("from", request.from(), clock::exactTime);
    to = setting("to", request.to(), clock::exactTime);
    thin = setting("thin", request.thin(), clock::exactDuration);
    speed = setting("max-speed", request.maxSpeed(), text -> new SpeedLimit(text, clock, plane));
    if (from != null && to != null && from.compareTo(to) >= 0) {
      throw new BadInputException(
          "'from' (%s) must be before 'to' (%s), which is not itself included."
              .formatted(request.from(), request.to()));
    }
    if (thin != null && thin.signum() < 0) {
      throw new BadInputException("'thin' cannot be negative, but is " + request.thin() + ".");
    }
  }

  private static <T> @Nullable T setting(
      String key, @Nullable String text, Function<String, T> reader) {
    try {
      return text == null ? null : reader.apply(text);
    } catch (BadInputException e) {
      throw new BadInputException(key + ": " + e.getMessage(), e);
    }
  }

  /** Records that a file names an animal, and returns the one copy of its name. */
  String see(String animal) {
    return seen.size() < NAMES_REMEMBERED || wanted.contains(animal)
        ? seen.computeIfAbsent(animal, Function.identity())
        : animal;
  }

  boolean wants(String animal) {
    return wanted.isEmpty() || wanted.contains(animal);
  }

  /** Keeps a fix of a wanted animal, or returns the reason not to. */
  Optional<Reason> offer(Fix fix) {
    earliest = earliest == null ? fix.time() : earliest.min(fix.time());
    latest = latest == null ? fix.time() : latest.max(fix.time());
    if (from != null && fix.time().compareTo(from) < 0) {
      return Optional.of(Reason.TOO_EARLY);
    } else if (to != null && fix.time().compareTo(to) >= 0) {
      return Optional.of(Reason.TOO_LATE);
    }
    if (kept.add(fix.animal()) && kept.size() > SizeLimits.ANIMALS) {
      throw new BadInputException(
          "%s, line %d: more than %s, which is the limit. Choose some with 'animals', or, if the id column does not name animals, set another with columns: {id: NAME}, or none with {id: none}."
              .formatted(fix.file(), fix.line(), Plural.count(SizeLimits.ANIMALS, "animal")));
    }
    if (fixes.size() == limit) {
      throw SizeLimits.tooManyRows(
          fix.file(),
          "fixes",
          "Choose fewer with 'animals', 'from' and 'to', and then 'thin' them.");
    }
    fixes.add(fix);
    return Optional.empty();
  }

  /** Returns the fixes in order of time, without duplicates, within reach and thinned. */
  List<Fix> finish(BiConsumer<Fix, Reason> drop) {
    for (String name : wanted) {
      if (!seen.containsKey(name) && !seen.isEmpty()) {
        throw new BadInputException("animals: " + Words.noSuchAnimal(name, sorted(seen.keySet())));
      }
    }
    fixes.sort(ORDER);
    Set<Fix> tooFast = speed == null ? Set.of() : speed.outOfReach(fixes);
    if (2 * tooFast.size() > fixes.size()) {
      throw new BadInputException(
          "'max-speed' would leave out %d of the %d fixes. Raise it, and give its unit, as in 10 km/h: a bare number is in the unit of length for each %s."
              .formatted(tooFast.size(), fixes.size(), clock.isDated() ? "hour" : "unit of time"));
    }
    List<Fix> result = new ArrayList<>();
    Map<String, BigDecimal> due = new HashMap<>();
    Fix before = null;
    for (Fix fix : fixes) {
      if (before != null && ORDER.compare(before, fix) == 0) {
        drop.accept(fix, Reason.DUPLICATE);
      } else if (tooFast.contains(fix)) {
        drop.accept(fix, Reason.TOO_FAST);
      } else if (fix.time().compareTo(due.getOrDefault(fix.animal(), fix.time())) < 0) {
        drop.accept(fix, Reason.THINNED);
      } else {
        result.add(fix);
        if (thin != null) {
          due.put(fix.animal(), fix.time().add(thin));
        }
      }
      before = fix;
    }
    return result;
  }

  /** Returns the wanted animals that have rows but no fix to use. */
  List<String> withoutFixes() {
    return sorted(seen.keySet()).stream().filter(n -> wants(n) && !kept.contains(n)).toList();
  }

  boolean namesAnimals() {
    return !wanted.isEmpty();
  }

  /** Says when the wanted animals have fixes, before {@code from} and {@code to}, or returns "". */
  String span() {
    return earliest == null || latest == null
        ? ""
        : " The fixes run from %s to %s."
            .formatted(clock.formatExact(earliest), clock.formatExact(latest));
  }

  private static List<String> sorted(Set<String> names) {
    return names.stream().sorted().toList();
  }
}

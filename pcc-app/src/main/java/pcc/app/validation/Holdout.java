package pcc.app.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.app.geo.Position;
import pcc.app.tracks.Span;
import pcc.app.tracks.Stretch;
import pcc.app.tracks.Tracks;
import pcc.app.yaml.Place;
import pcc.mcmc.model.Fixes;

/**
 * Tracks split into what a model sees and what it must predict.
 *
 * @param hidden on the same clock and plane, with the same animals
 * @param stretches where the hidden positions lie
 * @param whole the seen and hidden fixes together, or nothing if the hidden ones are true positions
 */
public record Holdout(Tracks seen, Fixes hidden, List<Stretch> stretches, Optional<Tracks> whole) {
  /** The share of its track that is hidden from each animal, unless the user chooses. */
  private static final double HIDDEN_SHARE = 0.1;

  /** Hides stretches written {@code ID,FROM,TO}, or one of each animal if none is given. */
  public static Holdout hiding(Tracks tracks, List<String> given) {
    Fixes fixes = tracks.fixes();
    List<Stretch> stretches =
        given.isEmpty()
            ? staggered(tracks.wild().timely())
            : given.stream()
                .map(text -> new Place("--hide " + text, 0).blame(() -> stretch(text, tracks)))
                .toList();
    if (stretches.isEmpty()) {
      throw new BadInputException(
          "the tracks are too short to hide a tenth of any; choose with --hide ID,FROM,TO");
    }
    IntPredicate hidden = covered(stretches, fixes);
    return new Holdout(
        tracks.keep(hidden.negate()), fixes.keep(hidden), stretches, Optional.of(tracks));
  }

  /** Hides nothing, and asks for the positions in a track file of the truth. */
  public static Holdout against(Tracks tracks, Tracks truth) {
    if (truth.clock().isDated() != tracks.clock().isDated()
        || truth.plane().isGeographic() != tracks.plane().isGeographic()) {
      throw new BadInputException(
          "the --truth file must have the same kind of times and coordinates as the tracks");
    }
    Fixes known = truth.fixes();
    List<Position> places =
        IntStream.range(0, known.size())
            .mapToObj(k -> truth.plane().fromPlane(known.x()[k], known.y()[k]))
            .map(place -> tracks.plane().toPlane(place.x(), place.y()))
            .toList();
    Fixes hidden =
        new Fixes(
            tracks.fixes().animals(),
            Arrays.stream(known.animal()).map(i -> tracks.animal(known.animals().get(i))).toArray(),
            Arrays.stream(known.time())
                .map(time -> tracks.clock().time(truth.clock().format(time)))
                .toArray(),
            places.stream().mapToDouble(Position::x).toArray(),
            places.stream().mapToDouble(Position::y).toArray(),
            known.accuracy());
    List<Stretch> stretches =
        Arrays.stream(hidden.animal())
            .distinct()
            .sorted()
            .mapToObj(
                animal -> {
                  Span span = Span.tracked(hidden, animal);
                  return new Stretch(animal, new Span(span.from(), Math.nextUp(span.to())));
                })
            .toList();
    return new Holdout(tracks, hidden, stretches, Optional.empty());
  }

  /** A name may hold commas, so the times are the last two parts. */
  private static Stretch stretch(String text, Tracks tracks) {
    int second = text.lastIndexOf(',');
    int first = text.lastIndexOf(',', second - 1);
    if (first < 0) {
      throw new BadInputException("write ID,FROM,TO, such as C,2017-02-10,2017-02-14");
    }
    Stretch stretch =
        new Stretch(
            tracks.animal(text.substring(0, first)),
            new Span(
                tracks.clock().time(text.substring(first + 1, second).strip()),
                tracks.clock().time(text.substring(second + 1).strip())));
    if (!holdsAFix(stretch, tracks.fixes())) {
      throw new BadInputException(
          "the animal has no fix in that time, so there is nothing to hide; 'pcc check' shows when"
              + " it was tracked");
    }
    return stretch;
  }

  /** The animals take turns, so that each one's companions are seen while it is hidden. */
  private static List<Stretch> staggered(Fixes fixes) {
    int animals = fixes.animals().size();
    double half = Math.min(HIDDEN_SHARE, 0.8 / animals) / 2;
    return IntStream.range(0, animals)
        .mapToObj(
            animal -> {
              Span span = Span.tracked(fixes, animal);
              double middle = span.from() + span.length() * (animal + 0.5) / animals;
              return new Stretch(
                  animal, new Span(middle - half * span.length(), middle + half * span.length()));
            })
        .filter(stretch -> holdsAFix(stretch, fixes))
        .toList();
  }

  /** Returns whether the hidden positions are true ones, and not fixes with error. */
  public boolean exact() {
    return whole.isEmpty();
  }

  static IntPredicate covered(List<Stretch> stretches, Fixes fixes) {
    return k -> stretches.stream().anyMatch(s -> s.covers(fixes.animal()[k], fixes.time()[k]));
  }

  private static boolean holdsAFix(Stretch stretch, Fixes fixes) {
    return within(stretch, fixes).findAny().isPresent();
  }

  static IntStream within(Stretch stretch, Fixes fixes) {
    return IntStream.range(0, fixes.size())
        .filter(k -> stretch.covers(fixes.animal()[k], fixes.time()[k]));
  }

  /** Returns the animals that have a stretch, in order. */
  int[] animals() {
    return stretches.stream().mapToInt(Stretch::animal).distinct().sorted().toArray();
  }
}

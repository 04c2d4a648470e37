package pcc.app.tracks.read;

import java.util.List;
import java.util.Optional;
import pcc.api.error.Accuracy;
import pcc.app.files.CsvOutput;
import pcc.app.tracks.Fix;
import pcc.app.tracks.Words;
import pcc.app.words.Plural;

/** Gives a cautious error to the fixes that have none, if they are few among those that do. */
final class MissingErrors {
  private static final int FIXES_PER_MISSING = 4;
  private static final double CAUTIOUS_QUANTILE = 0.95;

  private final List<Fix> lacking;
  private final int total;
  private final Accuracy substitute;

  MissingErrors(List<Fix> fixes) {
    lacking = fixes.stream().filter(fix -> fix.accuracy() instanceof Accuracy.Unknown).toList();
    total = fixes.size();
    boolean few = !lacking.isEmpty() && lacking.size() * FIXES_PER_MISSING <= total;
    substitute = few ? cautious(fixes) : Fix.UNKNOWN;
  }

  private static Accuracy cautious(List<Fix> fixes) {
    double[] radii =
        fixes.stream()
            .mapToDouble(fix -> Fix.radius(fix.accuracy()))
            .filter(r -> r > 0)
            .sorted()
            .toArray();
    boolean argos =
        fixes.stream()
            .anyMatch(
                fix -> fix.accuracy() instanceof Accuracy.LocationClass c && c.code() != Fix.GPS);
    return argos || radii.length == 0
        ? new Accuracy.LocationClass('B', 0)
        : new Accuracy.Circle(radii[(int) (CAUTIOUS_QUANTILE * radii.length)]);
  }

  Accuracy of(Fix fix) {
    return fix.accuracy() instanceof Accuracy.Unknown ? substitute : fix.accuracy();
  }

  Optional<String> warning() {
    if (lacking.isEmpty() || lacking.size() == total) {
      return Optional.empty();
    }
    String outcome =
        "That is too many for the error model 'reported', so the others' errors go unused.";
    if (substitute instanceof Accuracy.Circle circle) {
      outcome =
          "Each is given a radius of %s, as wide as 95%% of the others."
              .formatted(CsvOutput.format(circle.radius(), 4));
    } else if (substitute instanceof Accuracy.LocationClass) {
      outcome = "Each is given that of Argos class B.";
    }
    return Optional.of(
        "No error is reported for %s of %d (%s). %s"
            .formatted(Plural.count(lacking.size(), "fix"), total, Words.places(lacking), outcome));
  }
}

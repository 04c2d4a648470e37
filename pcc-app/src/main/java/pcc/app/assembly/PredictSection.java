package pcc.app.assembly;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pcc.api.BadInputException;
import pcc.api.Domain;
import pcc.api.Unit;
import pcc.app.tracks.Tracks;
import pcc.app.yaml.Node;
import pcc.mcmc.model.Points;

/**
 * The {@code predict} of a model file.
 *
 * @param filled the section with its default filled in
 * @param file the file of times, if there is one
 */
record PredictSection(Points points, Node.Mapping filled, Optional<Path> file) {
  static final List<String> KEYS = List.of("every", "at");

  static PredictSection read(Description description, Tracks tracks, SettingsReader settings) {
    Node.Mapping keys = description.settings("predict").keys("every").allowing(KEYS, "'predict'");
    for (Edit edit : description.edits("predict")) {
      keys = keys.without(edit.head().equals("at") ? "every" : "at");
    }
    Optional<Node> every = keys.find("every");
    Optional<Node> at = keys.find("at");
    if (at.isPresent() && every.isPresent()) {
      throw at.get().place().refuse("'predict' takes 'every' or 'at', not both; keep one of them");
    } else if (at.isPresent()) {
      Path file = description.file(at.get(), "at");
      return at.get().place().blame(() -> listed(file, settings.points(file)));
    }
    EvenTimes times = new EvenTimes(tracks);
    double step =
        every
            .map(node -> settings.quantity(node, "every", Unit.TIME, Domain.POSITIVE))
            .orElseGet(times::defaultStep);
    Points points = every.orElse(keys).place().blame(() -> times.every(step));
    return new PredictSection(points, Node.Mapping.EMPTY.with("every", step), Optional.empty());
  }

  private static PredictSection listed(Path file, Points points) {
    if (points.size() > EvenTimes.MAX_POINTS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s lists %,d points, and the limit is %,d; split it, and run 'pcc predict' on each"
                  + " part",
              file,
              points.size(),
              EvenTimes.MAX_POINTS));
    }
    return new PredictSection(
        points, Node.Mapping.EMPTY.with("at", file.toAbsolutePath()), Optional.of(file));
  }
}

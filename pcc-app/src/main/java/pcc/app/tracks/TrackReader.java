package pcc.app.tracks;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import pcc.api.BadInputException;
import pcc.app.geo.LengthUnit;
import pcc.app.geo.Plane;
import pcc.app.tracks.sheet.Cells;
import pcc.app.words.Quotes;
import pcc.mcmc.model.Fixes;

/** Reads track files. */
public final class TrackReader {
  private final Clock.Conventions conventions;
  private final Map<Path, TrackFile> files = new LinkedHashMap<>();
  private final boolean dated;
  private final boolean geographic;

  private TrackReader(TrackRequest request) {
    if (request.files().isEmpty()) {
      throw new BadInputException("no track file is given. Name at least one.");
    }
    conventions = Clock.Conventions.named(request.timeZone(), request.dateOrder());
    Optional<LengthUnit> unit = Optional.ofNullable(request.lengthUnit()).map(TrackReader::unit);
    List<Path> paths = request.files().stream().distinct().toList();
    for (Path path : paths) {
      files.put(
          path, new TrackFile(path, ownName(path, paths), request.columns(), conventions, unit));
    }
    requireAlike(file -> file.times().isDated() ? "dates" : "plain numbers for times");
    requireAlike(file -> file.places().isGeographic() ? "longitude and latitude" : "x and y");
    requireAlike(
        file -> "lengths in " + file.places().statedUnit().orElse(LengthUnit.METRE).symbol());
    TrackFile first = files.values().iterator().next();
    dated = first.times().isDated();
    geographic = first.places().isGeographic();
    List<FileDateOrder> orders = files.values().stream().map(f -> f.times().order()).toList();
    orders.forEach(order -> order.consult(orders));
  }

  /** Reads, cleans, selects and projects the fixes that a request asks for. */
  public static Tracks read(TrackRequest request) {
    return new TrackReader(request).tracks(request);
  }

  private Tracks tracks(TrackRequest request) {
    Selection selection = new Selection(request, clock(Instant.EPOCH));
    files.values().forEach(file -> file.readInto(selection));
    List<Fix> kept =
        selection.finish(
            (fix, why) ->
                Objects.requireNonNull(files.get(fix.file())).leftOut().add(why, fix.line()));
    if (kept.isEmpty()) {
      throw nothingLeft(selection);
    }
    Clock clock = clock(dated ? Clock.toInstant(kept.get(0).time()) : Instant.EPOCH);
    Plane plane =
        geographic
            ? Plane.aboutCentroid(kept.stream().map(Fix::place).toList())
            : files.values().stream()
                .flatMap(file -> file.places().statedUnit().stream())
                .findFirst()
                .map(Plane::flat)
                .orElse(Plane.flat());
    MissingErrors missing = new MissingErrors(kept);
    Fixes fixes = Projection.project(kept, missing, clock, plane);

    List<String> lines = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<Tracks.Source> sources = new ArrayList<>();
    for (TrackFile file : files.values()) {
      lines.addAll(file.describe());
      warnings.addAll(file.sheet().warnings());
      sources.add(new Tracks.Source(file.path(), file.sheet().file().sha256()));
    }
    List<String> doubts = new ArrayList<>(DataWarnings.about(fixes, kept, clock, plane));
    missing.warning().ifPresent(doubts::add);
    List<String> absent = selection.withoutFixes();
    if (!absent.isEmpty()) {
      boolean expected =
          !selection.namesAnimals() && (request.from() != null || request.to() != null);
      (expected ? lines : doubts).add("No fixes are left of " + Words.names(absent) + ".");
    }
    warnings.addAll(doubts);
    return new Tracks(
        fixes,
        clock,
        plane,
        new OtherColumns(
            new ColumnReader(files.values().stream().map(TrackFile::sheet).toList(), kept)::read),
        new Tracks.Origin(
            sources,
            kept,
            lines,
            doubts,
            warnings,
            files.values().stream().anyMatch(file -> file.errors().isArgos())));
  }

  private static LengthUnit unit(String name) {
    return LengthUnit.named(name.strip())
        .orElseThrow(
            () ->
                new BadInputException(
                    "'length-unit' must be one of %s, but is %s."
                        .formatted(LengthUnit.symbols(), Quotes.quoted(name))));
  }

  private Clock clock(Instant epoch) {
    return dated ? new Clock(epoch, conventions) : Clock.numeric();
  }

  private BadInputException nothingLeft(Selection selection) {
    return new BadInputException(
        "no fixes are left."
            + files.values().stream()
                .map(file -> " " + file.path() + " loses " + file.leftOut().summary() + ".")
                .collect(Collectors.joining())
            + selection.span());
  }

  private void requireAlike(Function<TrackFile, String> kind) {
    TrackFile first = files.values().iterator().next();
    for (TrackFile other : files.values()) {
      if (!kind.apply(other).equals(kind.apply(first))) {
        throw new BadInputException(
            "%s has %s, but %s has %s. Files that are read together must be alike."
                .formatted(first.path(), kind.apply(first), other.path(), kind.apply(other)));
      }
    }
  }

  /** Names an animal after its file, and after the folder too if two files share a name. */
  private static String ownName(Path file, List<Path> all) {
    Path absolute = file.toAbsolutePath().normalize();
    Path folder = absolute.getParent();
    boolean shared =
        all.stream()
            .map(other -> other.toAbsolutePath().normalize())
            .anyMatch(other -> !other.equals(absolute) && stem(other).equals(stem(absolute)));
    return shared && folder != null ? folder.getFileName() + "/" + stem(file) : stem(file);
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return Cells.trimmed(name.replaceFirst("(?i)(?<=.)(\\.[a-z]{2,4})?(\\.gz)?$", ""));
  }
}

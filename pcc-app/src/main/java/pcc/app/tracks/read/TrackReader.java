package pcc.app.tracks.read;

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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.geo.LengthUnit;
import pcc.app.geo.Plane;
import pcc.app.geo.Position;
import pcc.app.tracks.Clock;
import pcc.app.tracks.Fix;
import pcc.app.tracks.OtherColumns;
import pcc.app.tracks.Projection;
import pcc.app.tracks.Tracks;
import pcc.app.tracks.WildFixes;
import pcc.app.tracks.Words;
import pcc.app.tracks.columns.FileDateOrder;
import pcc.app.tracks.sheet.Cells;
import pcc.app.words.Quotes;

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
    requireAlike(file -> file.times.isDated() ? "dates" : "plain numbers for times");
    requireAlike(file -> file.places.isGeographic() ? "longitude and latitude" : "x and y");
    requireAlike(
        file -> "lengths in " + file.places.statedUnit().orElse(LengthUnit.METRE).symbol());
    TrackFile first = files.values().iterator().next();
    dated = first.times.isDated();
    geographic = first.places.isGeographic();
    List<FileDateOrder> orders = files.values().stream().map(f -> f.times.order()).toList();
    orders.forEach(order -> order.consult(orders));
  }

  /** Reads, cleans, selects and projects the fixes that a request asks for. */
  public static Tracks read(TrackRequest request) {
    return new TrackReader(request).tracks(request);
  }

  private Tracks tracks(TrackRequest request) {
    Selection selection =
        new Selection(request, clock(Instant.EPOCH), plane(List.of(new Position(0, 0))));
    files.values().forEach(file -> file.readInto(selection));
    List<Fix> kept =
        selection.finish(
            (fix, why) ->
                Objects.requireNonNull(files.get(fix.file())).leftOut.add(why, fix.line()));
    if (kept.isEmpty()) {
      throw nothingLeft(selection);
    }
    Clock clock = clock(dated ? Clock.toInstant(kept.get(0).time()) : Instant.EPOCH);
    MissingErrors missing = new MissingErrors(kept);
    Tracks tracks = project(kept, missing, clock, kept.stream());
    WildFixes wild = tracks.wild();
    if (geographic && wild.inPlace().length > 0) {
      IntStream others = IntStream.range(0, kept.size()).filter(k -> !wild.contains(k));
      tracks = project(kept, missing, clock, others.mapToObj(kept::get));
    }

    List<String> lines = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    List<Tracks.Source> sources = new ArrayList<>();
    for (TrackFile file : files.values()) {
      lines.addAll(file.describe());
      warnings.addAll(file.sheet.warnings());
      sources.add(new Tracks.Source(file.path(), file.sheet.file().sha256()));
    }
    List<String> doubts = new ArrayList<>(Plausibility.check(tracks, kept, request));
    missing.warning().ifPresent(doubts::add);
    List<String> absent = selection.withoutFixes();
    if (!absent.isEmpty()) {
      boolean expected =
          !selection.namesAnimals() && (request.from() != null || request.to() != null);
      (expected ? lines : doubts).add("No fixes are left of " + Words.names(absent) + ".");
    }
    warnings.addAll(doubts);
    boolean argos = files.values().stream().anyMatch(file -> file.errors.isArgos());
    ColumnReader others =
        new ColumnReader(files.values().stream().map(file -> file.sheet).toList(), kept);
    return tracks.from(
        new Tracks.Origin(sources, kept, lines, doubts, warnings, argos),
        new OtherColumns(others::read));
  }

  /** Projects all the fixes, about the centre of some. */
  private Tracks project(List<Fix> kept, MissingErrors missing, Clock clock, Stream<Fix> central) {
    Plane plane = plane(central.map(Fix::place).toList());
    return Tracks.of(Projection.project(kept, missing::of, clock, plane), clock, plane);
  }

  private Plane plane(List<Position> places) {
    return geographic
        ? Plane.aboutCentroid(places)
        : files.values().stream()
            .flatMap(file -> file.places.statedUnit().stream())
            .findFirst()
            .map(Plane::flat)
            .orElse(Plane.flat());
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
                .map(file -> " " + file.path() + " loses " + file.leftOut.summary() + ".")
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

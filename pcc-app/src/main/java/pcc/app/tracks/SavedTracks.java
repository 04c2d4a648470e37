package pcc.app.tracks;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.api.error.Accuracy;
import pcc.app.files.CsvOutput;
import pcc.app.files.TextFile;
import pcc.app.geo.LengthUnit;
import pcc.app.geo.Plane;
import pcc.app.geo.Position;
import pcc.app.tracks.time.DateOrder;
import pcc.mcmc.model.Fixes;

/**
 * Keeps tracks in a run folder, bit for bit, in a form that is read with no guessing.
 *
 * <p>{@code model-frame.csv} has {@code key,value} rows: {@code format}, the number of {@code
 * fixes}, one {@code animal} for each, and where they apply {@code epoch}, {@code time-zone},
 * {@code date-order}, {@code length-unit}, {@code centre-lon} and {@code centre-lat}. {@code
 * model-fixes.csv} has each fix in the model's units: the animal's index from 0, time, x, y, the
 * kind of error, and up to three values in the order of that {@link Accuracy} record. Each
 * covariate that the model uses adds its text, under its name, and its number.
 */
public final class SavedTracks {
  private static final String FIXES = "model-fixes.csv";
  private static final String FRAME = "model-frame.csv";

  /** The files that {@link #write} puts in a folder. */
  public static final List<String> FILES = List.of(FIXES, FRAME);

  private static final String FORMAT = "1";
  private static final List<String> FRAME_HEADER = List.of("key", "value");
  private static final List<String> FIXES_HEADER =
      List.of("animal", "time", "x", "y", "error", "a", "b", "c");

  private SavedTracks() {}

  /** Writes the files, each whole or not at all. */
  public static void write(Tracks tracks, Path folder) {
    Fixes fixes = tracks.fixes();
    List<OtherColumns.Column> columns = tracks.columns().wanted();
    List<String> header = new ArrayList<>(FIXES_HEADER);
    columns.forEach(column -> header.addAll(List.of(column.name(), "number")));
    CsvOutput.write(
        folder.resolve(FIXES),
        header,
        csv -> {
          for (int k = 0; k < fixes.size(); k++) {
            csv.number(fixes.animal()[k]).number(fixes.time()[k]);
            csv.number(fixes.x()[k]).number(fixes.y()[k]);
            writeAccuracy(fixes.accuracy().get(k), csv);
            for (OtherColumns.Column column : columns) {
              csv.text(column.texts().get(k)).number(column.numbers()[k]);
            }
            csv.endRow();
          }
        });
    CsvOutput.write(folder.resolve(FRAME), FRAME_HEADER, csv -> writeFrame(tracks, csv));
  }

  private static void writeFrame(Tracks tracks, CsvOutput csv) {
    csv.text("format").text(FORMAT).endRow();

    tracks.fixes().animals().forEach(name -> csv.text("animal").text(name).endRow());
    tracks.clock().epoch().ifPresent(epoch -> csv.text("epoch").text(epoch.toString()).endRow());
    Clock.Conventions conventions = tracks.clock().conventions();
    if (conventions.zone() != null) {
      csv.text("time-zone").text(conventions.zone().getId()).endRow();
    }
    if (conventions.order() != null) {
      csv.text("date-order").text(conventions.order().key()).endRow();
    }
    Optional<Position> centre = tracks.plane().centre();
    centre.ifPresent(at -> csv.text("centre-lon").number(at.x()).endRow());
    centre.ifPresent(at -> csv.text("centre-lat").number(at.y()).endRow());
    tracks.plane().unit().ifPresent(unit -> csv.text("length-unit").text(unit.symbol()).endRow());
    // This comes last, so that a file that has lost whole rows is noticed.
    csv.text("fixes").number(tracks.fixes().size()).endRow();
  }

  private static CsvOutput writeAccuracy(Accuracy accuracy, CsvOutput csv) {
    if (accuracy instanceof Accuracy.Ellipse e) {
      return csv.text("ellipse")
          .number(e.semiMajor())
          .number(e.semiMinor())
          .number(e.orientation());
    } else if (accuracy instanceof Accuracy.Circle c) {
      return csv.text("circle").number(c.radius()).text("").text("");
    } else if (accuracy instanceof Accuracy.Deviations d) {
      return csv.text("deviations").number(d.east()).number(d.north()).number(d.bearing());
    } else if (accuracy instanceof Accuracy.LocationClass c) {
      return csv.text("class").text(String.valueOf(c.code())).number(c.bearing()).text("");
    }
    return csv.text("unknown").text("").text("").text("");
  }

  /** Reads what {@link #write} wrote. */
  public static Tracks read(Path folder) {
    try {
      Map<String, String> frame = new HashMap<>();
      List<String> animals = new ArrayList<>();
      readRows(
          folder.resolve(FRAME),
          FRAME_HEADER,
          row -> {
            String value = CsvOutput.unguarded(row.get(1));
            if (row.get(0).equals("animal")) {
              animals.add(value);
            }
            frame.put(row.get(0), value);
          });
      if (!fact(frame, "format").equals(FORMAT)) {
        throw new BadInputException(
            "%s has format %s, which needs a newer pcc."
                .formatted(folder.resolve(FRAME), frame.get("format")));
      }
      Tracks tracks = readFixes(folder.resolve(FIXES), List.copyOf(animals), frame);
      require(
          tracks.fixes().size() == Integer.parseInt(fact(frame, "fixes")),
          "the number of fixes is wrong");
      return tracks;
    } catch (IllegalArgumentException | DateTimeException | CsvParseException e) {
      throw new BadInputException(
          "%s or %s in %s is damaged (%s). Restore it, or fit again."
              .formatted(FIXES, FRAME, folder, e.getMessage()),
          e);
    }
  }

  private static Clock clock(Map<String, String> frame) {
    String zone = frame.get("time-zone");
    String order = frame.get("date-order");
    return frame.containsKey("epoch")
        ? new Clock(
            Instant.parse(fact(frame, "epoch")),
            new Clock.Conventions(
                zone == null ? null : ZoneId.of(zone),
                order == null ? null : DateOrder.named(order)))
        : Clock.numeric();
  }

  private static Plane plane(Map<String, String> frame) {
    return frame.containsKey("centre-lon")
        ? Plane.about(number(fact(frame, "centre-lon")), number(fact(frame, "centre-lat")))
        : LengthUnit.named(frame.getOrDefault("length-unit", ""))
            .map(Plane::flat)
            .orElse(Plane.flat());
  }

  private static Tracks readFixes(Path file, List<String> animals, Map<String, String> frame) {
    IntStream.Builder animal = IntStream.builder();
    DoubleStream.Builder time = DoubleStream.builder();
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    List<Accuracy> accuracy = new ArrayList<>();
    List<List<String>> others = new ArrayList<>();
    List<String> header =
        readRows(
            file,
            FIXES_HEADER,
            row -> {
              if (accuracy.size() == SizeLimits.rows()) {
                throw SizeLimits.tooManyRows(file, "fixes", "Open the run where it was fitted.");
              }
              int index = Integer.parseInt(row.get(0));
              require(index >= 0 && index < animals.size(), "there is no animal " + index);
              animal.add(index);
              time.add(number(row.get(1)));
              x.add(number(row.get(2)));
              y.add(number(row.get(3)));
              accuracy.add(readAccuracy(row.get(4), row.get(5), row.get(6), row.get(7)));
              others.add(List.copyOf(row.subList(FIXES_HEADER.size(), row.size())));
            });
    Fixes fixes =
        new Fixes(
            animals,
            animal.build().toArray(),
            time.build().toArray(),
            x.build().toArray(),
            y.build().toArray(),
            List.copyOf(accuracy));
    List<String> names = header.subList(FIXES_HEADER.size(), header.size());
    List<OtherColumns.Column> columns =
        IntStream.range(0, names.size() / 2)
            .mapToObj(c -> column(file, names, others, 2 * c))
            .toList();
    return new Tracks(
        fixes, clock(frame), plane(frame), OtherColumns.of(columns), Tracks.Origin.NONE);
  }

  private static OtherColumns.Column column(
      Path file, List<String> names, List<List<String>> rows, int at) {
    return new OtherColumns.Column(
        CsvOutput.unguarded(names.get(at)),
        rows.stream().map(row -> CsvOutput.unguarded(row.get(at))).toList(),
        rows.stream()
            .map(row -> row.get(at + 1))
            .mapToDouble(cell -> cell.equals("NA") ? Double.NaN : number(cell))
            .toArray(),
        k -> file + ", line " + (k + 2));
  }

  private static Accuracy readAccuracy(String kind, String a, String b, String c) {
    return switch (kind) {
      case "ellipse" -> new Accuracy.Ellipse(number(a), number(b), number(c));
      case "circle" -> new Accuracy.Circle(number(a));
      case "deviations" -> new Accuracy.Deviations(number(a), number(b), number(c));
      case "class" -> {
        require(a.length() == 1, "a class is not one character");
        yield new Accuracy.LocationClass(a.charAt(0), number(b));
      }
      case "unknown" -> Fix.UNKNOWN;
      default -> throw new IllegalArgumentException("no kind of error is called " + kind);
    };
  }

  /** Returns the header, which starts with the given names. */
  private static List<String> readRows(
      Path file, List<String> start, Consumer<List<String>> action) {
    TextFile text = TextFile.read(file);
    require(text.endsInNewline(), "the last row is cut short");
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(text.reader())) {
      Iterator<CsvRecord> rows = csv.iterator();
      List<String> header = rows.hasNext() ? rows.next().getFields() : List.of();
      require(Collections.indexOfSubList(header, start) == 0, "the header has changed");
      rows.forEachRemaining(row -> action.accept(row.getFields()));
      return header;
    } catch (IOException e) {
      throw TextFile.cannotRead(file, e);
    } catch (UncheckedIOException e) {
      throw TextFile.cannotRead(file, Objects.requireNonNull(e.getCause()));
    }
  }

  private static String fact(Map<String, String> frame, String key) {
    require(frame.containsKey(key), key + " is missing");
    return frame.getOrDefault(key, "");
  }

  private static double number(String text) {
    double value = Double.parseDouble(text);
    require(Double.isFinite(value), text + " is not finite");
    return value;
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}

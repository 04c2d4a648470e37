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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcc.api.BadInputException;
import pcc.api.error.Accuracy;
import pcc.app.files.CsvOutput;
import pcc.app.files.TextFile;
import pcc.app.geo.Plane;
import pcc.app.tracks.time.DateOrder;
import pcc.mcmc.model.Fixes;

/**
 * Keeps tracks in a run folder, bit for bit, in a form that is read with no guessing.
 *
 * <p>{@code model-frame.csv} has {@code key,value} rows: {@code format}, the number of {@code
 * fixes}, one {@code animal} for each, and where they apply {@code epoch}, {@code time-zone},
 * {@code date-order}, {@code centre-lon} and {@code centre-lat}. {@code model-fixes.csv} has each
 * fix in the model's units: the animal's index from 0, time, x, y, the kind of error, and up to
 * three values in the order of that {@link Accuracy} record.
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
    CsvOutput.write(
        folder.resolve(FIXES),
        FIXES_HEADER,
        csv -> {
          for (int k = 0; k < fixes.size(); k++) {
            csv.number(fixes.animal()[k]).number(fixes.time()[k]);
            csv.number(fixes.x()[k]).number(fixes.y()[k]);
            writeAccuracy(fixes.accuracy().get(k), csv).endRow();
          }
        });
    CsvOutput.write(folder.resolve(FRAME), FRAME_HEADER, csv -> writeFrame(tracks, csv));
  }

  private static void writeFrame(Tracks tracks, CsvOutput csv) {
    csv.text("format").text(FORMAT).endRow();
    csv.text("fixes").number(tracks.fixes().size()).endRow();
    tracks.fixes().animals().forEach(name -> csv.text("animal").text(name).endRow());
    tracks.clock().epoch().ifPresent(epoch -> csv.text("epoch").text(epoch.toString()).endRow());
    Clock.Conventions conventions = tracks.clock().conventions();
    if (conventions.zone() != null) {
      csv.text("time-zone").text(conventions.zone().getId()).endRow();
    }
    if (conventions.order() != null) {
      csv.text("date-order").text(conventions.order().key()).endRow();
    }
    tracks
        .plane()
        .centre()
        .ifPresent(
            centre -> {
              csv.text("centre-lon").number(centre.x()).endRow();
              csv.text("centre-lat").number(centre.y()).endRow();
            });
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
            folder.resolve(FRAME)
                + " has format "
                + frame.get("format")
                + ", which needs a newer pcc.");
      }
      Fixes fixes = readFixes(folder.resolve(FIXES), List.copyOf(animals));
      require(
          fixes.size() == Integer.parseInt(fact(frame, "fixes")), "the number of fixes is wrong");
      return Tracks.of(fixes, clock(frame), plane(frame));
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
        : Plane.flat();
  }

  private static Fixes readFixes(Path file, List<String> animals) {
    IntStream.Builder animal = IntStream.builder();
    DoubleStream.Builder time = DoubleStream.builder();
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    List<Accuracy> accuracy = new ArrayList<>();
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
        });
    return new Fixes(
        animals,
        animal.build().toArray(),
        time.build().toArray(),
        x.build().toArray(),
        y.build().toArray(),
        List.copyOf(accuracy));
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
      case "unknown" -> ErrorColumns.UNKNOWN;
      default -> throw new IllegalArgumentException("no kind of error is called " + kind);
    };
  }

  private static void readRows(Path file, List<String> header, Consumer<List<String>> action) {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(TextFile.read(file).reader())) {
      boolean first = true;
      for (CsvRecord row : csv) {
        if (first) {
          require(row.getFields().equals(header), "the header has changed");
          first = false;
        } else {
          action.accept(row.getFields());
        }
      }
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

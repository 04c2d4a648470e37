package pcc.app.tracks;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pcc.api.error.Accuracy;
import pcc.app.files.CsvOutput;
import pcc.app.geo.Plane;

/** Writes cleaned fixes as a track file, which reads back to the same fixes. */
final class FixTable {
  private static final List<String> ERROR_COLUMNS =
      List.of("semi_major", "semi_minor", "orientation", "error_radius", "sd_x", "sd_y", "lc");

  private FixTable() {}

  /** Writes fixes that are in order of time, animal by animal. */
  static void write(List<Fix> fixes, Clock clock, Plane plane, Writer out) {
    Set<String> filled = new HashSet<>();
    fixes.forEach(fix -> filled.addAll(cells(fix.accuracy()).keySet()));
    List<String> errors = ERROR_COLUMNS.stream().filter(filled::contains).toList();
    List<String> header = new ArrayList<>(List.of("id", "time"));
    header.addAll(plane.columns());
    header.addAll(errors);
    CsvOutput csv = new CsvOutput(out, header);
    for (Fix fix : fixes.stream().sorted(Comparator.comparing(Fix::animal)).toList()) {
      csv.text(fix.animal()).text(clock.formatExact(fix.time()));
      csv.number(fix.place().x()).number(fix.place().y());
      Map<String, String> cells = cells(fix.accuracy());
      errors.forEach(column -> csv.text(cells.getOrDefault(column, "")));
      csv.endRow();
    }
  }

  private static Map<String, String> cells(Accuracy accuracy) {
    if (accuracy instanceof Accuracy.Ellipse e) {
      return Map.of(
          "semi_major", CsvOutput.format(e.semiMajor()),
          "semi_minor", CsvOutput.format(e.semiMinor()),
          "orientation", CsvOutput.format(e.orientation()));
    } else if (accuracy instanceof Accuracy.Circle c) {
      return Map.of("error_radius", CsvOutput.format(c.radius()));
    } else if (accuracy instanceof Accuracy.Deviations d) {
      return Map.of("sd_x", CsvOutput.format(d.east()), "sd_y", CsvOutput.format(d.north()));
    } else if (accuracy instanceof Accuracy.LocationClass c) {
      return Map.of("lc", String.valueOf(c.code()));
    }
    return Map.of();
  }
}

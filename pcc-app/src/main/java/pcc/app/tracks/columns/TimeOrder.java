package pcc.app.tracks.columns;

import java.util.HashMap;
import java.util.Map;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Unreadable;

/** How often a would-be time goes each way, from one of an animal's first rows to its next. */
record TimeOrder(int up, int down, int level) {
  static TimeOrder of(TimeSource source, Columns columns) {
    int[] counts = new int[3];
    Map<String, Row> latest = new HashMap<>();
    for (Row row : columns.rowsInOrder()) {
      try {
        Row before = source.isMissing(row) ? null : latest.put(columns.animal(row), row);
        if (before != null) {
          counts[1 + Integer.signum(compare(source, row, before))]++;
        }
      } catch (Unreadable e) {
        latest.remove(columns.animal(row)); // It is reported when the row is read.
      }
    }
    return new TimeOrder(counts[2], counts[0], counts[1]);
  }

  private static int compare(TimeSource source, Row row, Row before) {
    if (source instanceof TimeSource.Dated dated) {
      return dated.stamp(row).roughlyCompareTo(dated.stamp(before));
    }
    return Double.compare(
        Numbers.parse(row.cell(source.first())), Numbers.parse(before.cell(source.first())));
  }

  /**
   * Tells whether it mostly runs one way, as times do and the seconds that a fix took do not. Argos
   * repeats a time for each message of a pass.
   */
  boolean isSteady() {
    return Math.max(up, down) >= Math.max(level / 30.0, 4 * Math.min(up, down));
  }

  boolean isErratic() {
    return !isSteady() && up + down + level >= 4;
  }
}

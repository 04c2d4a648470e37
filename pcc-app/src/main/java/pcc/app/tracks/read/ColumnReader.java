package pcc.app.tracks.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcc.app.tracks.Fix;
import pcc.app.tracks.OtherColumns;
import pcc.app.tracks.sheet.Cells;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Numbers;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.tracks.sheet.Unreadable;

/** Goes back to the track files for one more column of the fixes that were kept. */
record ColumnReader(List<Sheet> sheets, List<Fix> fixes) {
  /** Reads the first of some columns that each file has. */
  OtherColumns.Column read(List<String> names) {
    String[] texts = new String[fixes.size()];
    double[] numbers = new double[fixes.size()];
    for (Sheet sheet : sheets) {
      Map<Integer, Integer> fixOnLine = new HashMap<>();
      IntStream.range(0, fixes.size())
          .filter(k -> fixes.get(k).file().equals(sheet.file().path()))
          .forEach(k -> fixOnLine.put(fixes.get(k).line(), k));
      sheet.file().requireUnchanged();
      Header column = find(sheet, names);
      Numbers reader = new Numbers(sheet);
      sheet.forEachRow(
          row -> {
            Integer k = fixOnLine.get(row.line());
            if (k != null) {
              texts[k] = row.cell(column);
              numbers[k] = Unreadable.orElse(() -> reader.read(row, column), Double.NaN);
            }
          });
    }
    // Among words, "none" is one more: snow may be none, light or deep.
    boolean words =
        IntStream.range(0, texts.length)
            .anyMatch(k -> Double.isNaN(numbers[k]) && !Cells.isMissing(texts[k]));
    return new OtherColumns.Column(
        find(sheets.get(0), names).text(),
        Arrays.stream(texts)
            .map(text -> Cells.isMissing(text) && !(words && Cells.isNone(text)) ? "" : text)
            .toList(),
        numbers,
        k -> fixes.get(k).file() + ", line " + fixes.get(k).line());
  }

  private static Header find(Sheet sheet, List<String> names) {
    String problem = "there is no column '" + String.join("' or '", names) + "'";
    return names.stream()
        .flatMap(name -> sheet.column(name).stream())
        .findFirst()
        .orElseThrow(() -> sheet.refuseName(problem, names.get(0)));
  }
}

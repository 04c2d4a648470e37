package pcc.app.tracks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import pcc.api.BadInputException;
import pcc.app.tracks.sheet.Header;

/** The columns of the track files that a model asks for by name. Each is read when first wanted. */
public final class OtherColumns {
  /**
   * A column's value at each fix.
   *
   * @param texts as written, and empty where missing
   * @param numbers NaN where the text is not a number
   * @param place names a fix's file and line
   */
  public record Column(
      String name, List<String> texts, double[] numbers, IntFunction<String> place) {
    Column keep(int[] kept) {
      return new Column(
          name,
          Arrays.stream(kept).mapToObj(texts::get).toList(),
          Arrays.stream(kept).mapToDouble(k -> numbers[k]).toArray(),
          k -> place.apply(kept[k]));
    }
  }

  private final Function<List<String>, Column> source;
  private final Map<String, Column> wanted = new TreeMap<>();

  /** Takes a way to read the first of some headers, which refuses if there is none of them. */
  public OtherColumns(Function<List<String>, Column> source) {
    this.source = source;
  }

  /** Returns columns that have no file behind them. */
  static OtherColumns of(List<Column> columns) {
    List<Header> headers = Header.all(columns.stream().map(Column::name).toList());
    OtherColumns all = new OtherColumns(names -> columns.get(find(names, headers).index()));
    columns.forEach(column -> all.wanted.put(column.name(), column));
    return all;
  }

  private static Header find(List<String> names, List<Header> headers) {
    String problem =
        "these fixes come from no track file, and have no column '" + names.get(0) + "'";
    return names.stream()
        .flatMap(name -> Header.called(name, headers).stream())
        .findFirst()
        .orElseThrow(() -> new BadInputException(problem));
  }

  synchronized Column get(List<String> names) {
    Column known = wanted.get(names.get(0));
    Column column = known != null ? known : source.apply(names);
    return wanted.computeIfAbsent(column.name(), unused -> column);
  }

  /** Returns the columns that have been asked for, in order of name. */
  synchronized List<Column> wanted() {
    return List.copyOf(wanted.values());
  }

  OtherColumns keep(int[] kept) {
    OtherColumns fewer = new OtherColumns(names -> get(names).keep(kept));
    wanted().forEach(column -> fewer.wanted.put(column.name(), column.keep(kept)));
    return fewer;
  }

  /** Tells whether the columns that both have been asked for hold the same values. */
  boolean agreeWith(OtherColumns other) {
    Map<String, Column> theirs =
        other.wanted().stream().collect(Collectors.toMap(Column::name, column -> column));
    return wanted().stream()
        .allMatch(mine -> theirs.getOrDefault(mine.name(), mine).texts().equals(mine.texts()));
  }
}

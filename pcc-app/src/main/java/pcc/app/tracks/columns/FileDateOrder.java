package pcc.app.tracks.columns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pcc.app.tracks.sheet.Row;
import pcc.app.tracks.sheet.Sheet;
import pcc.app.tracks.sheet.Unreadable;
import pcc.app.tracks.time.DateEvidence;
import pcc.app.tracks.time.DateOrder;
import pcc.app.tracks.time.WrittenDate;
import pcc.app.words.Quotes;

/** The order of day and month in one file, decided from all of it when a date first needs it. */
public final class FileDateOrder {
  private static final Map<DateOrder, Pattern> IN_HEADER =
      Map.of(
          DateOrder.DMY, Pattern.compile("d+m+y+"),
          DateOrder.MDY, Pattern.compile("m+d+y+"),
          DateOrder.YMD, Pattern.compile("y+m+d+"));

  private final Sheet sheet;
  private final TimeSource source;
  private final @Nullable DateOrder set;
  private List<FileDateOrder> companions = List.of();
  private @Nullable DateEvidence evidence;
  private @Nullable DateOrder decided;

  FileDateOrder(Sheet sheet, TimeSource source, @Nullable DateOrder set) {
    this.sheet = sheet;
    this.source = source;
    this.set = set;
  }

  /** Names the files that are read with this one, whose dates may settle what its own cannot. */
  public void consult(List<FileDateOrder> files) {
    companions = files;
  }

  DateOrder get() {
    if (decided == null) {
      decided = decide();
      String mix = "dates under " + source.first() + " mix two formats";
      if (evidence().seemsHalfConverted(decided)) {
        throw sheet.refuse(
            "the "
                + mix
                + ". A spreadsheet seems to have converted those with a day up to 12, and swapped their day and month. Export the file again from its source, or write all dates like 2021-03-11.");
      } else if (evidence().isMixed()) {
        sheet.warn(
            "The " + mix + ". Check the day and month of each kind with 'pcc check --fixes'.");
      }
    }
    return decided;
  }

  private DateOrder decide() {
    DateEvidence dates = evidence();
    if (set != null) {
      if (!dates.allows(set)) {
        throw sheet.refuse(
            "date-order is %s, but %s cannot be read %s. Correct date-order or the dates."
                .formatted(set.key(), dates.counterexample(set), set.words()));
      }
      sheet.note(reading(set) + ", as date-order says.");
      return set;
    }
    List<DateOrder> orders = dates.plausible();
    if (orders.isEmpty()) {
      throw sheet.refuse(
          "the dates are in two orders: %s cannot be day first, and %s cannot be month first. Export the file again, with dates like 2021-03-11."
              .formatted(dates.counterexample(DateOrder.DMY), dates.counterexample(DateOrder.MDY)));
    }
    Optional<DateOrder> declared = inHeader().filter(dates::allows);
    if (declared.isPresent()) {
      sheet.note(reading(declared.get()) + ", as the header says.");
      return declared.get();
    }
    if (orders.size() > 1) {
      return borrowed(orders);
    }
    DateOrder order = orders.get(0);
    if (dates.restsOnJudgement(order)) {
      sheet.warn(reading(order) + ", as seems likeliest. If that is wrong, set date-order.");
    } else {
      sheet.note(reading(order) + ", the only order that suits the whole file.");
    }
    return order;
  }

  private DateOrder borrowed(List<DateOrder> orders) {
    List<DateOrder> others =
        companions.stream()
            .map(FileDateOrder::evidence)
            .filter(DateEvidence::hasDates)
            .map(DateEvidence::plausible)
            .filter(plausible -> plausible.size() == 1)
            .map(plausible -> plausible.get(0))
            .distinct()
            .toList();
    if (others.size() != 1 || !orders.contains(others.get(0))) {
      throw sheet.refuse(
          "every date under %s reads both ways, so the order of day and month cannot be told. Under 'data' in a model file, set %s."
              .formatted(source.first(), evidence().readings(orders)));
    }
    sheet.warn(
        reading(others.get(0)) + ", as in the other files. If that is wrong, set date-order.");
    return others.get(0);
  }

  private static String reading(DateOrder order) {
    return "Dates are read " + order.words();
  }

  private Optional<DateOrder> inHeader() {
    String format = String.join("", source.first().qualifiers());
    return IN_HEADER.entrySet().stream()
        .filter(entry -> entry.getValue().matcher(format).lookingAt())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private DateEvidence evidence() {
    if (evidence == null) {
      DateEvidence dates = new DateEvidence();

      sheet.forEachRow(
          row -> {
            if (row.shape() == Row.Shape.DATA && source instanceof TimeSource.Dated dated) {
              Supplier<String> where =
                  () -> Quotes.quoted(row.cell(source.first())) + " on line " + row.line();
              Unreadable.orElse(
                      () -> Optional.ofNullable(dated.stamp(row).date()),
                      Optional.<WrittenDate>empty())
                  .ifPresent(date -> dates.add(date, where));
            }
          });
      evidence = dates;
    }
    return evidence;
  }
}

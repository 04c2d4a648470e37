package pcc.app.tracks.columns;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Row;

/** The marks that Movebank and collars put on rows that should not be used. */
public final class Flags {
  private static final Predicate<String> STATUS = Vocabulary.matcher("STATUS");
  private static final Predicate<String> FAILED = Vocabulary.matcher("FAILED");
  private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

  private final Optional<Header> visible;
  private final Optional<Header> valid;
  private final List<Header> outliers;
  private final List<Header> statuses;

  public Flags(Columns columns) {
    visible = columns.take(Role.VISIBLE);
    outliers = columns.candidates(Role.OUTLIER);
    outliers.forEach(header -> columns.use(Role.OUTLIER, header));
    valid = columns.take(Role.VALID);
    statuses =
        columns.isSet(Role.STATUS)
            ? columns.candidates(Role.STATUS)
            : columns.sheet().headers().stream()
                .filter(header -> Role.STATUS.names(header) || STATUS.test(header.key()))
                .toList();
  }

  public boolean isHidden(Row row) {
    return visible.isPresent() && is("FALSE", row, visible.get());
  }

  /** A row that someone has marked valid is no outlier, whatever a filter said. */
  public boolean isOutlier(Row row) {
    return !outliers.isEmpty()
        && outliers.stream().anyMatch(column -> is("TRUE", row, column))
        && !(valid.isPresent() && is("TRUE", row, valid.get()));
  }

  /** Tells whether a collar says that it got no fix. Many then repeat their last position. */
  public boolean hasFailed(Row row) {
    for (Header column : statuses) {
      String status = PUNCTUATION.matcher(row.cell(column).toLowerCase(Locale.ROOT)).replaceAll("");
      if (FAILED.test(status) || (is("FALSE", row, column) && Role.STATUS.names(column))) {
        return true;
      }
    }
    return false;
  }

  private static boolean is(String truth, Row row, Header column) {
    return Vocabulary.words(truth).contains(row.cell(column).toLowerCase(Locale.ROOT));
  }
}

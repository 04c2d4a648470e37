package pcc.app.tracks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import pcc.app.tracks.sheet.Header;
import pcc.app.tracks.sheet.Row;

/** Movebank's marks on rows that should not be used. */
final class Flags {
  private static final Set<String> TRUE =
      Set.of("true", "t", "1", "1.0", "yes", "y", "x", "wahr", "vrai", "verdadero", "vero", "waar");
  private static final Set<String> FALSE =
      Set.of("false", "f", "0", "0.0", "no", "n", "falsch", "faux", "falso", "onwaar");

  private final Optional<Header> visible;
  private final Optional<Header> valid;
  private final List<Header> outliers;

  Flags(Columns columns) {
    visible = columns.take(Role.VISIBLE);
    outliers = columns.candidates(Role.OUTLIER);
    outliers.forEach(header -> columns.use(Role.OUTLIER, header));
    valid = columns.take(Role.VALID);
  }

  boolean isHidden(Row row) {
    return visible.isPresent() && is(FALSE, row, visible.get());
  }

  /** A row that someone has marked valid is no outlier, whatever a filter said. */
  boolean isOutlier(Row row) {
    return !outliers.isEmpty()
        && outliers.stream().anyMatch(column -> is(TRUE, row, column))
        && !(valid.isPresent() && is(TRUE, row, valid.get()));
  }

  private static boolean is(Set<String> spellings, Row row, Header column) {
    return spellings.contains(row.cell(column).toLowerCase(Locale.ROOT));
  }
}

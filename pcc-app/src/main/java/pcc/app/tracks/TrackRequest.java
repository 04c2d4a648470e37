package pcc.app.tracks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code data:} keys of a model file, as the user wrote them. The reader checks the values.
 *
 * @param animals those to keep, or none for all
 * @param from the first moment to keep
 * @param to the first moment not to keep
 * @param thin the least time between an animal's fixes
 * @param columns headers, under the keys of {@link #columnKeys()}
 * @param timeZone the zone of times without an offset
 * @param dateOrder dmy, mdy or ymd
 * @param lengthUnit the unit of x and y
 */
public record TrackRequest(
    List<Path> files,
    List<String> animals,
    @Nullable String from,
    @Nullable String to,
    @Nullable String thin,
    Map<String, String> columns,
    @Nullable String timeZone,
    @Nullable String dateOrder,
    @Nullable String lengthUnit) {
  /** Copies the collections. */
  public TrackRequest {
    files = List.copyOf(files);
    animals = List.copyOf(animals);
    columns = Map.copyOf(columns);
  }

  /** Asks for everything in some files. */
  public static TrackRequest of(List<Path> files) {
    return new TrackRequest(files, List.of(), null, null, null, Map.of(), null, null, null);
  }

  /** Returns the keys that {@code columns} may have. */
  public static List<String> columnKeys() {
    return Arrays.stream(Role.values()).filter(Role::isSettable).map(Role::key).toList();
  }
}

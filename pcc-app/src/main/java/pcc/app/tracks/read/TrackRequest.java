package pcc.app.tracks.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcc.app.tracks.columns.Role;

/**
 * The {@code data:} keys of a model file, as the user wrote them. The reader checks the values.
 *
 * @param animals those to keep, or none for all
 * @param from the first moment to keep
 * @param to the first moment not to keep
 * @param thin the least time between an animal's fixes
 * @param columns the name or number of some roles' columns
 * @param timeZone the zone of times without an offset
 * @param dateOrder dmy, mdy or ymd
 * @param lengthUnit the unit of x and y
 * @param maxSpeed the fastest that an animal can travel
 */
public record TrackRequest(
    List<Path> files,
    List<String> animals,
    @Nullable String from,
    @Nullable String to,
    @Nullable String thin,
    Map<Role, String> columns,
    @Nullable String timeZone,
    @Nullable String dateOrder,
    @Nullable String lengthUnit,
    @Nullable String maxSpeed) {
  /** Copies the collections. */
  public TrackRequest {
    files = List.copyOf(files);
    animals = List.copyOf(animals);
    columns = Map.copyOf(columns);
  }
}

package pcc.app.tracks;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import pcc.api.Table;
import pcc.mcmc.model.Points;

/** The former place of {@link pcc.app.tracks.read.TableFile}. */
public final class TableFile {
  private TableFile() {}

  public static Table read(
      Path file, List<Table.Column> columns, Tracks tracks, Consumer<String> warnings) {
    return pcc.app.tracks.read.TableFile.read(file, columns, tracks, warnings);
  }

  public static Points points(Path file, Tracks tracks, Consumer<String> warnings) {
    return pcc.app.tracks.read.TableFile.points(file, tracks, warnings);
  }
}

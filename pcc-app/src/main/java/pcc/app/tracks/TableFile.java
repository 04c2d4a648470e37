package pcc.app.tracks;

import java.nio.file.Path;
import java.util.List;
import pcc.api.Table;
import pcc.mcmc.engine.Points;

/** Reads the other tables that a model file names. */
public final class TableFile {
  private TableFile() {}

  public static Table read(Path file, List<Table.Column> columns, Tracks tracks) {
    throw new UnsupportedOperationException();
  }

  public static Points points(Path file, Tracks tracks) {
    throw new UnsupportedOperationException();
  }
}

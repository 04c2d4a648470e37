package pcc.app.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The options of a command that must be told where to write. */
final class Destination {
  @Option(names = "--out", paramLabel = "DIR", required = true, description = "Where to write.")
  Path out = Path.of("");

  @Option(names = "--force", description = CommonOptions.FORCE)
  boolean force;
}

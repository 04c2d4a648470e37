package pcc.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pcc.api.BadInputException;
import pcc.app.Contacts;
import pcc.app.Fit;
import pcc.app.FitOptions;
import pcc.app.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "contacts",
    description = "Find who met whom, for how long and in which groups, from a finished run.")
final class ContactsCommand implements Runnable {
  @Parameters(paramLabel = "RUN", description = "The run folder of a finished fit.")
  Path run = Path.of("");

  @Option(
      names = "--within",
      paramLabel = "DISTANCE",
      required = true,
      description = "How near counts as a contact, such as 50m.")
  String within = "";

  @Option(
      names = "--every",
      paramLabel = "STEP",
      description = "Even times, such as every 10min. Default: the usual time between fixes.")
  @Nullable String every;

  @Option(names = "--at", paramLabel = "FILE", description = "A CSV file with a column time.")
  @Nullable Path at;

  @Mixin Destination destination = new Destination();

  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    common.refuseChanges("a finished run keeps its model, so fit again to change it");
    if (every != null && at != null) {
      throw new BadInputException("give --every STEP or --at FILE, not both");
    }

    common.out().print(find(common.finished(run)).summary());
    common.out().println(Report.whereToLook(destination.out));
  }

  private Contacts find(Fit fit) {
    try (Console console = common.console()) {
      FitOptions options = common.fitOptions(console, destination.out, destination.force);
      if (every != null) {
        return fit.contactsEvery(within, every, options);
      }
      return at == null ? fit.contacts(within, options) : fit.contactsAt(within, at, options);
    }
  }
}

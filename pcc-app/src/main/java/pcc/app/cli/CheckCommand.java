package pcc.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pcc.app.MovementModel;
import pcc.app.TrackSet;
import pcc.app.words.Quotes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Say what was understood of the data and the model.")
final class CheckCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", arity = "1..*", description = CommonOptions.MODEL)
  List<Path> files = new ArrayList<>();

  @Option(names = "--fixes", description = "Print the cleaned fixes instead, as CSV.")
  boolean fixes;

  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    MovementModel model = common.model(files);
    try (Console console = common.console()) {
      if (fixes) {
        TrackSet tracks = model.tracks();
        tracks.warnings().forEach(console::warning);
        tracks.writeCsv(common.out());
      } else {
        common.out().print(Quotes.printable(model.describe(console)));
      }
    }
  }
}

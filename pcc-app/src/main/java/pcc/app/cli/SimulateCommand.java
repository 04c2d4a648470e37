package pcc.app.cli;

import java.nio.file.Path;
import java.util.List;
import pcc.app.report.Report;
import pcc.app.simulation.Design;
import pcc.app.simulation.SimulationFolder;
import pcc.app.words.Quotes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "simulate",
    description = "Make up tracks from a model, and show what each kernel does.")
final class SimulateCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", description = "A YAML model file.")
  Path file = Path.of("");

  @Mixin Destination destination = new Destination();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    Design design = Design.of(common.description(List.of(file)), common.registry());
    common
        .out()
        .print(
            Quotes.printable(
                SimulationFolder.simulate(design, destination.out, destination.force)));
    common.out().println(Report.whereToLook(destination.out));
  }
}

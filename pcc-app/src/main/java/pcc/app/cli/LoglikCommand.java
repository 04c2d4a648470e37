package pcc.app.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "loglik",
    description = "Print the log-likelihood of a model with every parameter fixed.")
final class LoglikCommand implements Runnable {
  @Parameters(paramLabel = "MODEL", arity = "1..*", description = CommonOptions.MODEL)
  List<Path> files = new ArrayList<>();

  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public void run() {
    try (Console console = common.console()) {
      double logLikelihood = common.model(files).logLikelihood(console);
      common.out().println(BigDecimal.valueOf(logLikelihood).toPlainString());
    }
  }
}

package pcc.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import pcc.app.plugins.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code pcc} command. */
@Command(
    name = "pcc",
    description = "Fits process convolution chains to the tracks of animals that move together.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    sortSynopsis = false,
    scope = ScopeType.INHERIT,
    subcommands = {
      FitCommand.class,
      CheckCommand.class,
      LoglikCommand.class,
      PredictCommand.class,
      ContactsCommand.class,
      SimulateCommand.class,
      ValidateCommand.class,
      StudyCommand.class,
      PluginsCommand.class,
      CompletionCommand.class,
      CommandLine.HelpCommand.class
    })
public final class Main {
  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 1000,
      description = "Show the stack trace of a failure.")
  boolean debug;

  private Main() {}

  /** Runs a command, and exits with its status. */
  public static void main(String[] args) {
    // No output may depend on the machine's language, as String.formatted would make it.
    Locale.setDefault(Locale.ROOT);
    System.exit(
        run(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            args));
  }

  /** Runs a command, writing UTF-8. Returns 0 when done, 2 for bad input, and 1 for our fault. */
  public static int run(OutputStream out, OutputStream err, String... args) {
    PrintWriter results = new PrintWriter(new OutputStreamWriter(out, UTF_8));
    PrintWriter messages = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    FailureReport failures = new FailureReport(messages, List.of(args).contains("--debug"));
    int status;
    try {
      status =
          new CommandLine(new Main())
              .setOut(results)
              .setErr(messages)
              .setExpandAtFiles(false)
              .setOverwrittenOptionsAllowed(true)
              .setParameterExceptionHandler((failure, unused) -> failures.usage(failure))
              .setExecutionExceptionHandler((failure, line, parsed) -> failures.report(failure))
              .execute(args);
    } catch (VirtualMachineError | LinkageError | ServiceConfigurationError | AssertionError e) {
      status = failures.report(e);
    }
    messages.flush();
    return results.checkError() && status == 0 ? failures.lostOutput() : status;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"pcc " + Provenance.pccVersion()};
    }
  }
}

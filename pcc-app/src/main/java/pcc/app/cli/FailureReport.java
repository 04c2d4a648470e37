package pcc.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import pcc.api.BadInputException;
import pcc.app.run.Footprint;
import pcc.app.words.Nearest;
import pcc.app.words.Quotes;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns each failure into one message and an exit status. */
record FailureReport(PrintWriter err, boolean debug) {
  private static final int OUR_FAULT = 1;
  private static final int BAD_INPUT = 2;

  int usage(ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
      return BAD_INPUT;
    }
    String hint = "";
    if (failure instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      List<String> known =
          Stream.concat(
                  command.getSubcommands().keySet().stream(),
                  command.getCommandSpec().optionsMap().keySet().stream())
              .toList();
      hint = Nearest.hint(unmatched.getUnmatched().get(0), known);
    }
    String problem = String.valueOf(failure.getMessage()).replaceFirst("^Error: ", "");
    say(
        "%s.%s See '%s --help'."
            .formatted(problem, hint, command.getCommandSpec().qualifiedName()));
    return BAD_INPUT;
  }

  /** Other threads wrap what they throw, so causes count too. */
  int report(Throwable failure) {
    if (debug) {
      failure.printStackTrace(err);
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        say(Footprint.outOfMemory());
        return BAD_INPUT;
      } else if (cause instanceof BadInputException) {
        say(Objects.requireNonNullElse(cause.getMessage(), "bad input"));
        return BAD_INPUT;
      }
    }
    say("internal error: " + failure + ". Please report it, with what --debug prints.");
    return OUR_FAULT;
  }

  int lostOutput() {
    say("standard output was closed or its disk is full, so some of the output is lost");
    return BAD_INPUT;
  }

  private void say(String message) {
    err.println("pcc: " + Quotes.printable(message));
  }
}

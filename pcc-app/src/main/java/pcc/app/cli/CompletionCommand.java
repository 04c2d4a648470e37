package pcc.app.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "completion", description = "Print a completion script for bash or zsh.")
final class CompletionCommand implements Runnable {
  @Spec @Nullable CommandSpec command;

  @Override
  public void run() {
    CommandSpec root = Objects.requireNonNull(command).root();
    root.commandLine().getOut().print(AutoComplete.bash(root.name(), root.commandLine()));
  }
}

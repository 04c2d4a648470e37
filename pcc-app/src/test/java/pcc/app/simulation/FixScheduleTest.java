package pcc.app.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pcc.app.cli.Cli;

class FixScheduleTest {
  @Test
  void theManualListsEveryKey() throws IOException {
    Stream<String> firstCells =
        Files.readAllLines(Cli.ROOT.resolve("docs/simulation.md")).stream()
            .dropWhile(line -> !line.startsWith("| Key"))
            .takeWhile(line -> line.startsWith("|"))
            .map(line -> line.substring(0, line.indexOf('|', 1)));
    assertThat(
            firstCells
                .flatMap(cell -> Pattern.compile("`(\\w+)`").matcher(cell).results())
                .map(key -> key.group(1)))
        .isEqualTo(FixSchedule.KEYS);
  }
}

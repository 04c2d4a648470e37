package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTracks() throws IOException {
    Instant start = Instant.parse("2020-05-01T00:00:00Z");
    Walks.write(
        folder.resolve("tracks.csv"),
        3,
        12,
        "time,x,y",
        (time, x, y) -> start.plusSeconds((long) (3600 * time)) + "," + x + "," + y);
  }

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("model.yaml"), text);
  }

  /** In the first column, ~ ends a line. The model's first line names the data. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          nosie: {variance: 1}                                     | 2 | Did you mean 'noise'?
          noise: {varience: 1}                                     | 2 | Did you mean 'variance'?
          noise: {variance: -1}                                    | 2 | must be above 0
          noise: {variance: 2h}                                    | 2 | must be a plain number
          noise: {variance:1}                                      | 2 | a space after the colon
          noise: {variance: [1, 2]}                                | 2 | needs a single value
          chain: atraction                                         | 2 | Did you mean 'attraction'?
          chain: []                                                | 2 | 1 to 20 kernels
          chain: [scharf]                                          | 2 | is a preset
          chain: [social]                                          | 2 | smooths or integrates
          chain:~  - brownian~  - inertail                         | 4 | Did you mean 'inertial'?
          chain:~  - brownian~  - inertial:~      range: 2 parsecs | 5 | parsecs
          chain:~  - inertial:~    range: 2h                       | 4 | put it inside
          chain: [brownian, {social: 1}]                           | 2 | has no settings
          chain: [brownian, follower]                              | 2 | 'follower.leader' must be given
          chain: [brownian, {follower: {leader: Bb}}]              | 2 | Did you mean 'B'?
          chain: independent~network: latent-space                 | 3 | no kernel of the chain uses
          network: latent                                          | 2 | Did you mean 'latent-space'?
          network: random-walk                                     | 2 | two animals
          network: {file: absent.csv}                              | 2 | absent.csv
          network: {latent-space: {dimensions: 2.5}}               | 2 | whole number
          network: {latent-space: {link: exponental}}              | 2 | Did you mean 'exponential'?
          network: {latent-space: {timescale: {prior: gamma}}}     | 2 | cannot be estimated
          network:~  constant:~    weight: {prior: uniform, lower: 2, upper: 3} | 4 | no weight
          error: reported                                          | 2 | error: gaussian
          error: {gaussian: {tails: norml}}                        | 2 | Did you mean 'normal'?
          noise: {variance: {prior: lognormal}}                    | 2 | Did you mean 'log-normal'?
          noise: {variance: {prior: gamma, shape: 2}}              | 2 | needs 'rate'
          noise: {variance: {prior: gamma, shape: 2, scale: 1}}    | 2 | shape, rate
          noise: {variance: {prior: gamma, shape: 0, rate: 1}}     | 2 | must be above 0
          noise: {variance: {median: 1, sd: 1}}                    | 2 | 'prior' is missing
          engine: statespace                                       | 2 | Did you mean 'state-space'?
          chain: scharf~engine: state-space                        | 3 | state-space
          engine: {dense: {grid: 0}}                               | 2 | whole number
          sampler: {nuts: {draw: 5}}                               | 2 | Did you mean 'draws'?
          predict: {every: 1h, at: times.csv}                      | 2 | not both
          predict: {every: 0.01s}                                  | 2 | limit is 1,000,000
          origin: [1]                                              | 2 | two numbers
          seed: many                                               | 2 | whole number
          seed: 1~seed: 2                                          | 3 | given twice, first on line 2
          noise:~\tvariance: 1                                     | 3 | a tab
          noise: {variance: 1~seed: 2                              | 3 | not valid YAML
          noise: &a [*a]                                           | 2 | nested more than
          """)
  void aMistakeGetsOneMessageWithFileLineAndCause(String lines, int line, String cause)
      throws IOException {
    Path model = model("data: tracks.csv\n" + lines.replace('~', '\n'));
    assertThat(Cli.refused("check", model)).contains(model + ", line " + line + ": ", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          file: track.csv                          | 2 | Did you mean 'tracks.csv'?
          file: tracks.csv~  animal: [A]           | 3 | Did you mean 'animals'?
          file: tracks.csv~  animals: [A, Bb]      | 3 | Did you mean 'B'?
          file: tracks.csv~  thin: often           | 3 | often
          file: tracks.csv~  from: spring          | 3 | spring
          file: tracks.csv~  time-zone: Mars/Base  | 3 | Mars/Base
          file: tracks.csv~  date-order: dym       | 3 | dmy
          file: tracks.csv~  columns: {tme: time}  | 3 | Did you mean 'time'?
          file: tracks.csv~  columns: {time: when} | 3 | when
          file: tracks.csv~  animals: [A]~network: constant | 4 | two animals or more
          """)
  void aMistakeUnderDataGetsItsLineToo(String lines, int line, String cause) throws IOException {
    Path model = model("data:\n  " + lines.replace('~', '\n'));
    assertThat(Cli.refused("check", model)).contains(model + ", line " + line + ": ", cause);
  }

  @Test
  void hugeDeepOrExplodingYamlIsRefused() throws IOException {
    assertThat(Cli.refused("check", model("#".repeat(1_100_000)))).contains("1,000,000 characters");
    assertThat(Cli.refused("check", model("data: " + "[".repeat(5000)))).contains("nested");
    StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x]\n");
    IntStream.range(1, 25)
        .forEach(n -> laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(n, n, n - 1, n - 1)));
    assertThat(Cli.refused("check", model(laughs.toString()))).contains("aliases written out");
  }

  @Test
  void loglikNamesWhatIsNotFixed() throws IOException {
    assertThat(Cli.refused("loglik", model("data: tracks.csv\nnoise: 1")))
        .contains("inertial.range", "error.variance", "latent-space")
        .doesNotContain("noise.variance");
  }

  @ParameterizedTest
  @CsvSource({"A, empty", "'A, B', random-walk", "'A, B, C', latent-space"})
  void theDefaultNetworkDependsOnTheAnimals(String animals, String network) {
    assertThat(check("data.animals=[" + animals + "]")).containsPattern("network +" + network);
  }

  @Test
  void checkShowsTheChainAsWrittenAndAsApplied() {
    assertThat(check())
        .contains("brownian → inertial → social", "inertial → brownian → social", "state-space")
        .containsPattern("inertial.range +estimated, log-normal");
    assertThat(check("chain=independent")).containsPattern("network +empty");
  }

  @Test
  void setReachesIntoPresetsDefaultsAndRepeatedKernels() {
    assertThat(check("chain.inertial.range=90min")).containsPattern("inertial.range +1.5 h");
    assertThat(check("inertial.range=2h", "chain=scharf")).containsPattern("inertial.range +2 h");
    assertThat(check("network.variance=0.3")).containsPattern("network.variance +0.3");
    assertThat(check("network.constant.weight=0.5")).containsPattern("network.weight +0.5");
    assertThat(check("sampler.nuts.draws=123", "sampler.chains=3"))
        .contains("draws 123", "chains 3");
    assertThat(check("chain=[brownian, brownian]", "brownian-2.initial-variance=7"))
        .containsPattern("brownian.initial-variance +estimated")
        .containsPattern("brownian-2.initial-variance +7");
    assertThat(Cli.refused("check", folder.resolve("tracks.csv"), "--set", "inertal.range=1"))
        .contains("--set inertal.range=1", "Did you mean 'inertial'?");
    assertThat(Cli.refused("check", folder.resolve("tracks.csv"), "--set", "range"))
        .contains("key.path=value");
  }

  @Test
  void durationsInsidePriorsTakeUnits() {
    assertThat(check("inertial.range={prior: uniform, lower: 30min, upper: 1d}"))
        .contains("uniform (lower 0.5, upper 24)");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
  void encodingsAndLineEndsChangeNothing(String charset, boolean marked) throws IOException {
    String text =
        """
        # Été à Málaga
        data: tracks.csv
        noise: {variance: 1.0e4}
        chain:
          - brownian: {initial-variance: 1e6}
          - inertial: {range: 30min}
        error: {gaussian: {variance: 100}}
        """;
    String expected = Cli.succeed("loglik", model(text));
    for (String end : List.of("\r\n", "\r")) {
      String saved = (marked ? "\uFEFF" : "") + text.replace("\n", end);
      Path file =
          Files.write(folder.resolve("saved.yaml.txt"), saved.getBytes(Charset.forName(charset)));
      assertThat(Cli.succeed("loglik", file)).isEqualTo(expected);
    }
  }

  private String check(String... changes) {
    List<String> options = List.of(changes).stream().map(change -> "--set=" + change).toList();
    return Cli.succeed("check", folder.resolve("tracks.csv"), options);
  }
}

package pcc.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one run of the command line did, with the means to run it and to read what it wrote. */
public record Cli(int status, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("pcc.root"));
  public static final Path ORACLE = ROOT.resolve("pcc-app/src/test/resources/oracle");

  /** Runs a command in this process. A list among the arguments is spliced in. */
  public static Cli run(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(out, err, words(args).toArray(String[]::new));
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs a command that must succeed, and returns its standard output. */
  public static String succeed(Object... args) {
    Cli cli = run(args);
    assertThat(cli.status).as(cli.err).isZero();
    return cli.out;
  }

  /** Runs a command that must be refused with one line and no output, and returns the line. */
  public static String refused(Object... args) {
    Cli cli = run(args);
    assertThat(cli.status).as(cli.err).isEqualTo(2);
    assertThat(cli.out).isEmpty();
    assertThat(cli.err).hasLineCount(1).startsWith("pcc: ").doesNotContain("Exception");
    return cli.err;
  }

  /** Starts a command in a new JVM, with all its output in a file. */
  public static Process start(List<String> jvmOptions, Path log, Object... args)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(words(args));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  /** Returns a file of real data, or skips the test where that is not present. */
  public static Path realData(String name) {
    Path file = ROOT.resolve(System.getProperty("pcc.data", "../shared")).resolve(name);
    assumeTrue(Files.exists(file), () -> "skipped, as the real data is not at " + file);
    return file;
  }

  /** Returns the rows of a CSV file. */
  public static List<Map<String, String>> rows(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
      return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }

  /** Returns one numeric column of a CSV file. */
  public static double[] column(Path file, String name) throws IOException {
    return rows(file).stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
  }

  private static List<String> words(Object... args) {
    return Stream.of(args)
        .flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
        .map(String::valueOf)
        .toList();
  }
}

package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginTest {
  private static final String KERNEL = "pcc.api.kernel.Kernel";
  private static final String SHAPE = "public double shape(double u, Values values) { return %s; }";

  @TempDir Path folder;

  private Path jar(String kind, String name, String body) throws IOException {
    return PluginJars.of(
        folder.resolve("plugins/mine.jar"), List.of(PluginJars.source(kind, name, body)));
  }

  private static List<Object> loglik(Path plugins, String kernel) {
    return List.of(
        "loglik",
        Cli.ORACLE.resolve("gaussian.yaml"),
        "--plugins",
        plugins,
        "--set",
        "chain=[{brownian: {initial-variance: 2}}, " + kernel + ", social]");
  }

  @Test
  void aFormulaInAPlainJarGivesTheReferenceLikelihood() throws IOException {
    Path plugins = jar("Smoother", "bell", SHAPE.formatted("7 * Math.exp(-u * u)"));
    assertThat(Double.parseDouble(Cli.succeed(loglik(plugins, "{bell: {range: 0.0825}}"))))
        .isCloseTo(13.3182, within(0.02));
    assertThat(Cli.succeed("plugins", "bell", "--plugins", plugins)).contains("mine.jar", "range");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Math.sqrt(1 - u * u) | NaN", "(new double[0])[1] | ArrayIndexOutOfBounds"})
  void aKernelThatFailsIsNamedWithItsJar(String formula, String cause) throws IOException {
    Path plugins = jar("Smoother", "faulty", SHAPE.formatted(formula));
    assertThat(Cli.run(loglik(plugins, "{faulty: {range: 0.1}}")))
        .satisfies(
            cli -> {
              assertThat(cli.status()).isEqualTo(2);
              assertThat(cli.err()).hasLineCount(1).contains("'faulty'", "mine.jar", cause);
            });
  }

  @Test
  void aMixerThatWritesNanIsNamed() throws IOException {
    Path plugins =
        jar(
            "Mixer",
            "faulty",
            "public void row(int i, Ties t, Values v, double[] row) { row[i] = Double.NaN; }");
    assertThat(Cli.refused(loglik(plugins, "faulty"))).contains("'faulty'", "mine.jar", "NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Mixer | public void row(int i, Ties t, Values v, double[] r) { r[9] = 1; } | failed in row",
        "Mixer | public void row(int i, Ties t, Values v, double[] r) { r[i] = 1; } public void"
            + " addGradient(int i, Ties t, Values v, double[] a, double[] b, ParameterGradient g) {"
            + " b[1] = Double.NaN; } | NaN from addGradient(0)",
        "GeneralKernel | public void pointMasses(int i, double t, Ties w, Values v, PointMasses m)"
            + " { m.add(i, t, Double.NaN); } | NaN from pointMasses(0, ",
        "GeneralKernel | public Optional<Interval> lags(Values v) { return Optional.of(new"
            + " Interval(0, 1)); } public double density(int i, int j, double t, double tau, Ties"
            + " w, Values v) { return Double.NaN; } | NaN from density(0, "
      })
  void aKernelThatIsCalledDirectlyIsStillNamed(String kind, String body, String cause)
      throws IOException {
    Cli cli = Cli.run("plugins", "faulty", "--verify", "--plugins", jar(kind, "faulty", body));
    assertThat(cli.err()).contains("the plugin 'faulty' in mine.jar", cause);
  }

  @Test
  void aDuplicateNameABrokenJarAndAMissingFolderAreNamed() throws IOException {
    Path plugins = jar("Smoother", "inertial", SHAPE.formatted("1"));
    assertThat(Cli.refused("plugins", "--plugins", plugins)).contains("'inertial'", "mine.jar");
    Files.writeString(plugins.resolve("mine.jar"), "not a zip");
    assertThat(Cli.run("plugins", "--plugins", plugins).err()).contains("mine.jar", "not a jar");
    assertThat(Cli.refused("plugins", "--plugins", folder.resolve("absent"))).contains("absent");
  }

  @Test
  void aJarBuiltAgainstAnotherApiIsNamed() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("Smoother.java"),
            "package pcc.api.kernel; public interface Smoother {}");
    Path custom =
        Files.writeString(
            folder.resolve("Custom.java"),
            "public class Custom implements pcc.api.kernel.Smoother {}");
    Path classes = folder.resolve("classes");
    PluginJars.tool(
        "javac", "-proc:none", "-d", classes.toString(), other.toString(), custom.toString());
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services")).resolve(KERNEL), "Custom");
    PluginJars.tool(
        "jar", "cf", folder.resolve("old.jar").toString(), "-C", classes.toString(), ".");
    assertThat(Cli.refused("plugins", "--plugins", folder))
        .contains("old.jar", "Custom", "pcc-api");
  }

  @Test
  void everyBuiltInPluginPassesVerification() {
    assertThat(Cli.succeed("plugins", "--verify"))
        .contains("ok        its Markov form")
        .doesNotContain("FAILED");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Smoother | public double shape(double u, Values v) { return 1 / (1 + Math.abs(u)); } |"
            + " tails fall too slowly",
        "Smoother | public double shape(double u, Values v) { return Math.exp(-u * u); } public"
            + " Optional<MarkovForm> markovForm(Values v) { return"
            + " Optional.of(MarkovForm.cascade(2)); } | Markov form",
        "Mixer | public void row(int i, Ties t, Values v, double[] r) { r[i] = t.total(i); } public"
            + " void addGradient(int i, Ties t, Values v, double[] a, double[] b, ParameterGradient"
            + " g) {} | derivatives",
        "Mixer | public void row(int i, Ties t, Values v, double[] r) { r[i] = t.total(0); } public"
            + " boolean readsOwnTiesOnly() { return true; } | own ties",
        "Mixer | public void row(int i, Ties t, Values v, double[] r) { r[i] = t.time(); } | dependsOnTime",
        "Scaler | public double factor(int i, double t, Values v) { return t - 0.5; } | above zero",
        "Scaler | public double factor(int i, double t, Values v) { return 1 + t; } public void"
            + " factors(Values v, double[] f) { Arrays.fill(f, 1); } | table of factors",
        "Scaler, Learner | public double factor(int i, double t, Values v) { return 1; } public"
            + " double[] learn(PreliminaryFit f, Values v) { return new double[v.learnt().length + 1]; }"
            + " public String caveat(Values v) { return name(); } | always as many",
        "Stationary | public Filter filter(Values v) { return new Filter(new double[][] {{1}}, new"
            + " double[] {1}, new double[] {1}); } | does not decay",
        "Preset | public List<String> kernels() { return List.of(); } | nothing could be tested",
        "Preset | public List<String> kernels() { return List.of(\"inertial\"); } public Map<String,"
            + " String> defaults() { return Map.of(\"inertial\", \"{smooth: 0}\"); } | no setting"
      })
  void verificationCatchesAFalseClaim(String kind, String body, String claim) throws IOException {
    Cli cli = Cli.run("plugins", "faulty", "--verify", "--plugins", jar(kind, "faulty", body));
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("'faulty'", "mine.jar", claim);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Optional.of(at) | at = new double[2]; | goes on with the same draws",
        "Optional.of(at).filter(a -> a.length > 0) | at = state; | before 'prepare'"
      })
  void verificationCatchesASamplerThatCannotResume(String saved, String restore, String claim)
      throws IOException {
    String sampler =
        Manual.blocks("plugins.md", "java")
            .get(5)
            .replace("return Optional.of(at);", "return " + saved + ";")
            .replace("{ at = state; }", "{" + restore + "}");
    Path plugins = PluginJars.of(folder.resolve("plugins/mine.jar"), List.of(sampler));
    Cli cli = Cli.run("plugins", "wander", "--verify", "--plugins", plugins);
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(claim);
  }
}

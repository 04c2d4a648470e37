package pcc.app.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds plugin jars as a user would, with javac and jar. */
final class PluginJars {
  private static final String IMPORTS =
      Stream.of(
              "java.util",
              "java.util.random",
              "pcc.api",
              "pcc.api.data",
              "pcc.api.error",
              "pcc.api.kernel",
              "pcc.api.network",
              "pcc.api.sampler")
          .collect(Collectors.joining(".*; import ", "import ", ".*;\n"));
  private static final Map<String, String> SERVICES =
      Map.of(
          "Preset",
          "kernel.Preset",
          "NetworkPrior",
          "network.NetworkPrior",
          "ErrorModel",
          "error.ErrorModel",
          "Sampler",
          "sampler.Sampler");

  private PluginJars() {}

  /** Returns a plugin's source, without imports. */
  static String source(String kind, String name, String body) {
    return "public class Custom implements %s { public String name() { return \"%s\"; } public String description() { return \"\"; } %s }"
        .formatted(kind, name, body);
  }

  /** Builds a plain jar that provides some classes, and returns the jar's folder. */
  static Path of(Path jar, List<String> sources) throws IOException {
    Path work = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "classes");
    Path services = Files.createDirectories(work.resolve("META-INF/services"));
    List<String> javac =
        new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    for (String source : sources) {
      Matcher type = Pattern.compile("class (\\w+) implements (\\w+)").matcher(source);
      assertThat(type.find()).isTrue();
      javac.add(
          Files.writeString(work.resolve(type.group(1) + ".java"), IMPORTS + source).toString());
      String service = "pcc.api." + SERVICES.getOrDefault(type.group(2), "kernel.Kernel");
      Files.writeString(services.resolve(service), type.group(1) + "\n", CREATE, APPEND);
    }
    tool("javac", javac.toArray(String[]::new));
    tool("jar", "cf", jar.toString(), "-C", work.toString(), ".");
    return jar.getParent();
  }

  static void tool(String name, String... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(out, out, arguments))
        .as("%s", text)
        .isZero();
  }
}

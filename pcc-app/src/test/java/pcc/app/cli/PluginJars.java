package pcc.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** Builds plugin jars as a user would, with javac and jar. */
final class PluginJars {
  private static final String IMPORTS =
      "import java.util.*; import java.util.random.*; import pcc.api.*; import pcc.api.kernel.*;\n";

  private PluginJars() {}

  /** Returns a kernel's source, in the unnamed package. */
  static String kernel(String kind, String name, String body) {
    return IMPORTS
        + "public class Custom implements %s { public String name() { return \"%s\"; } public String description() { return \"\"; } %s }"
            .formatted(kind, name, body);
  }

  /** Builds a plain jar that provides one class, and returns the jar's folder. */
  static Path plain(Path jar, String service, String source) throws IOException {
    Path work = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "classes");
    Matcher name = Pattern.compile("class (\\w+)").matcher(source);
    assertThat(name.find()).isTrue();
    Path file = Files.writeString(work.resolve(name.group(1) + ".java"), source);
    Files.writeString(
        Files.createDirectories(work.resolve("META-INF/services")).resolve(service), name.group(1));
    tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), file.toString());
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

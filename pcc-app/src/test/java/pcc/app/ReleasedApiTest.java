package pcc.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pcc.app.cli.Cli;

/**
 * Holds the exported API to {@code released-api.txt}. A line may be added to that file, which this
 * test then writes out in {@code target}, but never changed or removed.
 */
class ReleasedApiTest {
  private static final Path RELEASED =
      Cli.ROOT.resolve("pcc-app/src/test/resources/released-api.txt");

  private static List<String> current() throws IOException, ClassNotFoundException {
    List<String> lines = new ArrayList<>();
    for (String module : List.of("pcc-api", "pcc-app")) {
      Path sources = Cli.ROOT.resolve(module + "/src/main/java");
      Matcher exported =
          Pattern.compile("exports ([\\w.]+);")
              .matcher(Files.readString(sources.resolve("module-info.java")));
      while (exported.find()) {
        for (String file :
            sources
                .resolve(exported.group(1).replace('.', '/'))
                .toFile()
                .list((folder, name) -> name.matches("\\w+\\.java"))) {
          describe(Class.forName(exported.group(1) + "." + file.replace(".java", "")), lines);
        }
      }
    }
    return lines.stream().sorted().toList();
  }

  private static void describe(Class<?> type, List<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    lines.add(type.getName() + ": " + type.toGenericString());
    Stream.concat(
            Stream.of(type.getGenericInterfaces()), Stream.ofNullable(type.getGenericSuperclass()))
        .forEach(parent -> lines.add(type.getName() + ": is a " + parent.getTypeName()));
    Stream.concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .map(Executable::toGenericString)
        .forEach(member -> lines.add(type.getName() + ": " + member));
    Stream.of(type.getDeclaredFields())
        .filter(field -> Modifier.isPublic(field.getModifiers()))
        .map(Field::toGenericString)
        .forEach(field -> lines.add(type.getName() + ": " + field));
    Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, lines));
  }

  private static String owner(String line) {
    return line.substring(0, line.indexOf(':'));
  }

  @Test
  void nothingReleasedIsRemovedOrChangedAndAllIsRecorded() throws Exception {
    List<String> current = current();
    Files.write(
        Files.createDirectories(Cli.ROOT.resolve("pcc-app/target")).resolve("released-api.txt"),
        current);
    List<String> released = Files.readAllLines(RELEASED);
    assertThat(released.stream().filter(line -> !current.contains(line)))
        .as("removed or changed, which breaks users")
        .isEmpty();

    List<String> added = current.stream().filter(line -> !released.contains(line)).toList();
    Set<String> types = released.stream().map(ReleasedApiTest::owner).collect(Collectors.toSet());
    assertThat(
            added.stream()
                .filter(line -> line.contains(" abstract ") && types.contains(owner(line))))
        .as("new abstract methods, which break plugins")
        .isEmpty();
    assertThat(added)
        .as("new API: record it by copying target/released-api.txt to the test resources")
        .isEmpty();
  }
}

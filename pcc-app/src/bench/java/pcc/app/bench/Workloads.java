package pcc.app.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import pcc.app.cli.Cli;
import pcc.app.yaml.Node;
import pcc.app.yaml.YamlReader;

/** The tracks that are fitted. Real ones are cut from the folder that {@code pcc.data} names. */
record Workloads(Path folder) {
  private static final String CASES = "bench/gaps.json";

  /** A row of a track file, whose columns may have either of two sets of names. */
  private record Fix(Map<String, String> row) {
    String animal() {
      return row.getOrDefault("id", row.get("ID"));
    }

    /** Returns the seconds since 1970, for a time in UTC. */
    double time() {
      String text = row.getOrDefault("time", row.get("datetime"));
      LocalDateTime time = LocalDateTime.parse(text.replace(' ', 'T').replace("Z", ""));
      return time.toInstant(ZoneOffset.UTC).toEpochMilli() / 1000.0;
    }

    boolean isWithin(List<Node> ends) {
      return ends.get(0).number("start") <= time() && time() <= ends.get(1).number("end");
    }

    /** A stretch is an animal, a start and an end. */
    boolean isIn(List<Node> stretch) {
      return stretch.get(0).text("animal").equals(animal()) && isWithin(stretch.subList(1, 3));
    }
  }

  static Path whole(String name) {
    return Cli.realData("data/" + name);
  }

  /** Returns the fixes that the first split of a case with random gaps shows. */
  Path firstSplit(String name) throws IOException {
    Node.Mapping cases = YamlReader.read(Cli.realData(CASES)).mapping(CASES);
    Node.Mapping chosen = cases.require(name, CASES).mapping(name);
    List<String> animals =
        chosen.require("animals", name).asList().stream().map(id -> id.text(name)).toList();
    List<Node> span = chosen.require("span", name).asList();
    List<Node> hidden =
        chosen.require("splits", name).asList().get(0).mapping(name).require("hide", name).asList();
    return write(
        name,
        read(chosen.require("file", name).text(name)).stream()
            .filter(fix -> animals.contains(fix.animal()) && fix.isWithin(span))
            .filter(fix -> hidden.stream().noneMatch(stretch -> fix.isIn(stretch.asList())))
            .toList());
  }

  /** Returns the earliest tenth of a file's fixes. */
  Path firstTenth(String file) throws IOException {
    List<Fix> fixes = read(file).stream().sorted(Comparator.comparingDouble(Fix::time)).toList();
    return write("tenth", fixes.subList(0, fixes.size() / 10));
  }

  private static List<Fix> read(String file) throws IOException {
    return Cli.rows(whole(file)).stream().map(Fix::new).toList();
  }

  private Path write(String name, List<Fix> fixes) throws IOException {
    List<String> lines = new ArrayList<>(List.of(String.join(",", fixes.get(0).row().keySet())));
    fixes.forEach(fix -> lines.add(String.join(",", fix.row().values())));
    return Files.write(folder.resolve(name + ".csv"), lines);
  }

  /** Returns tracks from the default model. */
  Path simulated(int animals, int fixesEach) throws IOException {
    Path out = folder.resolve(animals + "x" + fixesEach);
    Cli.succeed(
        "simulate",
        Files.writeString(
            folder.resolve("truth.yaml"),
            """
            simulate: {animals: %d, fixes: %d, to: %d}
            noise: {variance: 1}
            chain: [{brownian: {initial-variance: 10}}, {inertial: {range: 1.5}}, social]
            network: {latent-space: {variance: 0.05}}
            error: {gaussian: {variance: 0.05}}
            """
                .formatted(animals, fixesEach, fixesEach)),
        "--out",
        out,
        "--force");
    return out.resolve("fixes.csv");
  }
}

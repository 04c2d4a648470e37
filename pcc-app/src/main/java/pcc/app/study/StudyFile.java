package pcc.app.study;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import pcc.app.assembly.Description;
import pcc.app.assembly.Edit;
import pcc.app.yaml.Node;
import pcc.app.yaml.Trees;
import pcc.app.yaml.YamlReader;

/** A study as it was written: what to simulate and fit, and which values to vary. */
public final class StudyFile {
  static final List<String> KEYS = List.of("type", "replicates", "vary", "truth", "fit", "seed");

  private static final String OWNER = "a study";
  private static final Map<String, Experiment> TYPES =
      new TreeMap<>(Map.of("comparison", new Comparison(), "calibration", new Calibration()));
  private static final int MOST_REPLICATES = 1_000_000;

  private final Path file;
  private final Node.Mapping root;
  private final Map<String, List<Node>> varied = new LinkedHashMap<>();

  private StudyFile(Path file, Node.Mapping tree) {
    this.file = file;
    root = tree.allowing(KEYS, OWNER);
    Collection<String> used = Trees.leaves(root.without("vary")).values();
    double size = replicates();
    for (Node.Entry entry :
        root.find("vary").orElse(Node.Mapping.EMPTY).mapping("vary").entries()) {
      List<Node> values = entry.value().asList();
      if (values.isEmpty()
          || values.stream().map(value -> value.text(entry.key())).distinct().count()
              < values.size()) {
        throw entry.place().refuse("'" + entry.key() + "' needs a list of different values");
      } else if (!used.contains("$" + entry.key())) {
        throw entry
            .place()
            .refuse(
                "'%s' varies, but nothing uses it; write $%s where its value goes in 'truth' or 'fit'"
                    .formatted(entry.key(), entry.key()));
      }
      varied.put(entry.key(), values);
      size *= values.size();
    }
    if (size > MOST_REPLICATES) {
      throw root.place()
          .refuse("this study has more than " + MOST_REPLICATES + " replicates in all; vary less");
    }
  }

  /** Reads a study, and makes changes written {@code key.path=value} to it. */
  public static StudyFile read(Path file, List<String> assignments) {
    Node.Mapping root = YamlReader.read(file).mapping("study");
    for (String assignment : assignments) {
      root = changed(root, Edit.parse(assignment, "replicates=5"));
    }
    return new StudyFile(file, root);
  }

  /**
   * All of a path after its first key is one key, since those of a study's models may be dotted.
   */
  private static Node.Mapping changed(Node.Mapping root, Edit edit) {
    String key = edit.path().get(0);
    String rest = String.join(".", edit.path().subList(1, edit.path().size()));
    return root.with(
        key,
        rest.isEmpty()
            ? edit.value()
            : root.find(key).orElse(Node.Mapping.EMPTY).mapping(key).with(rest, edit.value()));
  }

  Experiment experiment() {
    Node type = root.find("type").orElse(Node.of("comparison"));
    Experiment experiment = TYPES.get(type.text("type"));
    if (experiment == null) {
      throw type.place().unknown("a type of study", type.text("type"), TYPES.keySet());
    }
    return experiment;
  }

  int replicates() {
    return (int) root.require("replicates", OWNER).count("replicates", 1, MOST_REPLICATES);
  }

  List<String> variedNames() {
    return List.copyOf(varied.keySet());
  }

  /** Returns every combination of the varied values. The last name varies fastest. */
  List<Cell> cells() {
    List<List<String>> combinations = List.of(List.of());
    for (Map.Entry<String, List<Node>> entry : varied.entrySet()) {
      combinations =
          combinations.stream()
              .flatMap(
                  start ->
                      entry.getValue().stream()
                          .map(
                              value ->
                                  Stream.concat(
                                          start.stream(), Stream.of(value.text(entry.getKey())))
                                      .toList()))
              .toList();
    }
    return combinations.stream().map(this::cell).toList();
  }

  private Cell cell(List<String> values) {
    List<String> marks = variedNames().stream().map(name -> "$" + name).toList();
    Node.Mapping filled =
        Trees.replace(root, text -> marks.contains(text) ? values.get(marks.indexOf(text)) : text)
            .mapping("study");
    return new Cell(
        values,
        Objects.requireNonNullElse(file.getParent(), Path.of("")),
        filled.require("truth", OWNER).mapping("truth"),
        filled.find("fit").orElse(Node.Mapping.EMPTY).mapping("fit"),
        Description.seed(root.find("seed")));
  }
}

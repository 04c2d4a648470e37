package pcc.app.study;

import java.nio.file.Path;
import java.util.List;
import pcc.app.assembly.Description;
import pcc.app.plugins.Registry;
import pcc.app.simulation.Design;
import pcc.app.yaml.Node;
import pcc.app.yaml.YamlWriter;
import pcc.mcmc.model.Seeds;

/**
 * One combination of a study's varied values, with its two models filled in.
 *
 * @param folder where the models' relative paths start
 * @param truth the model to simulate
 * @param fit keys for the model to fit
 */
record Cell(List<String> values, Path folder, Node.Mapping truth, Node.Mapping fit, long seed) {
  /**
   * Returns one replicate's design. Its seed depends on the truth alone, so cells that differ only
   * in the fit see the same data, and adding cells changes no other.
   */
  Design design(int replicate, Registry registry) {
    return Design.of(
        seeded(Description.of("truth", folder, Node.Mapping.EMPTY), truth, "truth", replicate),
        registry);
  }

  /** Returns a model with the keys of {@code fit} set, and with one replicate's seed. */
  Description fitting(Node.Mapping model, int replicate) {
    return seeded(Description.of("fit", folder, model), fit, "fit", replicate);
  }

  /** Keys may be dotted, as with {@code --set}. */
  private Description seeded(Description model, Node.Mapping keys, String purpose, int replicate) {
    Description changed = model;
    for (Node.Entry entry : keys.entries()) {
      if (entry.key().equals("seed")) {
        throw entry
            .place()
            .refuse("each replicate gets its own seed; set 'seed' for the whole study instead");
      }
      changed = changed.with(entry.key(), entry.value());
    }
    return changed.with(
        "seed", Node.of(Seeds.derive(seed, purpose + YamlWriter.forHashing(truth), replicate)));
  }

  /** Returns a name that changes with anything in the study file that changes the results. */
  String fingerprint(String type) {
    return String.format(
        "%016x",
        Seeds.derive(
            seed,
            type,
            (YamlWriter.forHashing(truth) + YamlWriter.forHashing(fit))
                .chars()
                .asLongStream()
                .toArray()));
  }
}

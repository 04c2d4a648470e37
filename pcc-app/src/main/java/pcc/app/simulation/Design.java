package pcc.app.simulation;

import java.util.List;
import java.util.Optional;
import pcc.api.Scales;
import pcc.app.assembly.Assembler;
import pcc.app.assembly.Assembly;
import pcc.app.assembly.Description;
import pcc.app.geo.Position;
import pcc.app.plugins.Registry;
import pcc.app.tracks.Stretch;
import pcc.app.yaml.Node;
import pcc.mcmc.model.Model;
import pcc.mcmc.model.Seeds;

/**
 * A model, with the animals and times to simulate it at: those of its {@code simulate} section, or
 * else those of its {@code data}.
 *
 * @param gaps the stretches that the section leaves without fixes
 */
public record Design(Assembly assembly, List<Stretch> gaps) {
  /** Refuses a model that needs real fixes. */
  public Design {
    List<String> learners =
        assembly.model().learners().stream()
            .map(learner -> "'" + learner.plugin().name() + "'")
            .distinct()
            .toList();
    if (!learners.isEmpty()) {
      throw assembly
          .description()
          .place()
          .refuse(
              "this model cannot be simulated, because it learns from real fixes, through %s. Give it ties that do not depend on the fixes, as with 'network: {constant: 0.5}' or {file: ties.csv}, and write 'pace: {daily: false, individual: false, bursts: false}'"
                  .formatted(String.join(" and ", learners)));
    }
  }

  /** Reads a design. Its seed decides any random times of fixes. */
  public static Design of(Description description, Registry registry) {
    Optional<Node> section = description.section("simulate");
    if (section.isEmpty() && description.section("data").isPresent()) {
      return new Design(Assembler.assemble(description, registry), List.of());
    }
    FixSchedule schedule =
        FixSchedule.read(
            section.orElse(Node.Mapping.EMPTY), Seeds.stream(description.seed(), "times of fixes"));
    Position centre = schedule.tracks().plane().centre().orElse(new Position(0, 0));
    Node origin =
        description.section("origin").orElse(Node.listOf(List.of(centre.x(), centre.y())));
    Description centred = description.withoutData().with("origin", origin);
    return new Design(Assembler.assemble(centred, schedule.tracks(), registry), schedule.gaps());
  }

  /** Draws every unknown from its prior. */
  public double[] drawFromPrior() {
    return assembly.unknowns().draw(parameter -> true, Seeds.stream(assembly.seed(), "unknowns"));
  }

  /**
   * Draws likewise, but puts a parameter that has its default prior at that prior's median. Default
   * priors are so wide that most of their draws look like no animal.
   */
  public double[] drawPlausibly() {
    Model model = assembly.model();
    Scales scales = model.fixes().scales();
    return assembly
        .unknowns()
        .draw(
            entry ->
                !entry.parameter().defaultPrior(scales).equals(Optional.of(entry.prior().prior())),
            Seeds.stream(assembly.seed(), "unknowns"));
  }
}

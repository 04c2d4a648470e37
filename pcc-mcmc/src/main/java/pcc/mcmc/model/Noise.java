package pcc.mcmc.model;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Plugin;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;

/** The white noise that enters a chain. It is declared like a plugin, to be read like one. */
public record Noise() implements Plugin {
  /** The paper's σ²_μ. */
  public static final Parameter VARIANCE =
      Parameter.estimated(
          "variance",
          Domain.POSITIVE,
          new Unit(2, -1),
          "The variance of the white noise, for each animal and coordinate.",
          scales -> new Prior.LogNormal(Math.E * scales.area() / scales.time(), 3));

  @Override
  public String name() {
    return "noise";
  }

  @Override
  public String description() {
    return "The white noise that enters the chain.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(VARIANCE);
  }
}

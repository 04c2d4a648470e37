package org.example.kernels;

import java.util.List;
import pcc.api.Domain;
import pcc.api.Parameter;
import pcc.api.Prior;
import pcc.api.Setting;
import pcc.api.Unit;
import pcc.api.Values;
import pcc.api.kernel.Mixer;
import pcc.api.kernel.Ties;

/** Like {@code social}, but every animal is also drawn to the centre of the whole herd. */
public final class Cohesion implements Mixer {
  private static final Parameter PULL =
      Parameter.estimated(
          "pull",
          Domain.FRACTION,
          Unit.NONE,
          "The share of the way to the herd's centre.",
          scales -> new Prior.Beta(1, 2));

  @Override
  public String name() {
    return "cohesion";
  }

  @Override
  public String description() {
    return "Draws each animal towards those it is tied to, and towards the herd's centre.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(PULL);
  }

  @Override
  public void row(int i, Ties ties, Values values, double[] row) {
    double pull = values.get(PULL);
    for (int j = 0; j < ties.animals(); j++) {
      row[j] = (1 - pull) * ties.weight(i, j) / ties.total(i) + pull / ties.animals();
    }
  }
}

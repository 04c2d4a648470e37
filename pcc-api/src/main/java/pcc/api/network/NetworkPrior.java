package pcc.api.network;

import pcc.api.Plugin;
import pcc.api.Values;

/** A model of how the ties between animals vary over time. */
public interface NetworkPrior extends Plugin {
  /**
   * Sets the prior up for one group. Read only options from {@code values} here: parameters change
   * from draw to draw.
   *
   * @throws pcc.api.BadInputException if the prior cannot serve this group
   */
  Network forGroup(Group group, Values values);
}

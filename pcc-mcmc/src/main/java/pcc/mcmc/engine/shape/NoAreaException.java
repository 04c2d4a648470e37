package pcc.mcmc.engine.shape;

import pcc.api.BadInputException;

/** A smoother that cannot be scaled to unit area at some values of its parameters. */
public final class NoAreaException extends BadInputException {
  private static final long serialVersionUID = 1;

  NoAreaException(String smoother, String problem) {
    super("the smoother '" + smoother + "' cannot be scaled to unit area: " + problem);
  }
}

import org.jspecify.annotations.NullMarked;

/** Brownian motion, the smoothers, social, follower, and their presets. */
@NullMarked
module pcc.kernels.movement {
  requires pcc.api;
  requires static org.jspecify;
}

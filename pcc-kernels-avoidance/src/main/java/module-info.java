import org.jspecify.annotations.NullMarked;

/** The avoidance kernel and its preset. */
@NullMarked
module pcc.kernels.avoidance {
  requires pcc.api;
  requires static org.jspecify;
}

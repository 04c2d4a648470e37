import org.jspecify.annotations.NullMarked;

/** The network priors. */
@NullMarked
module pcc.network {
  requires pcc.api;
  requires static org.jspecify;
}

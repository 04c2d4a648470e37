import org.jspecify.annotations.NullMarked;

/** The avoidance kernel and its preset. */
@NullMarked
module pcc.kernels.avoidance {
  requires pcc.api;
  requires static org.jspecify;

  provides pcc.api.kernel.Kernel with
      pcc.kernels.avoidance.Avoidance;
  provides pcc.api.kernel.Preset with
      pcc.kernels.avoidance.AvoidancePreset;
}

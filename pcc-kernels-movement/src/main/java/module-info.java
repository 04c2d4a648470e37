import org.jspecify.annotations.NullMarked;

/** Brownian motion, the smoothers, social, follower, and their presets. */
@NullMarked
module pcc.kernels.movement {
  requires pcc.api;
  requires static org.jspecify;

  provides pcc.api.kernel.Kernel with
      pcc.kernels.movement.Brownian,
      pcc.kernels.movement.HomeRange,
      pcc.kernels.movement.Inertial,
      pcc.kernels.movement.Gaussian,
      pcc.kernels.movement.Triangular,
      pcc.kernels.movement.CubicSpline,
      pcc.kernels.movement.Social,
      pcc.kernels.movement.Pace,
      pcc.kernels.movement.Speed,
      pcc.kernels.movement.Follower;
  provides pcc.api.kernel.Preset with
      pcc.kernels.movement.AttractionPreset,
      pcc.kernels.movement.IndependentPreset,
      pcc.kernels.movement.HerdPreset,
      pcc.kernels.movement.BondsPreset,
      pcc.kernels.movement.ResidentPreset,
      pcc.kernels.movement.VelocityShrinkingPreset,
      pcc.kernels.movement.ScharfPreset;
}

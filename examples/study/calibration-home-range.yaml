# Simulation-based calibration of home ranges. The priors keep the smoother's range below the
# timescale, since the fixes cannot tell which of the two is which.
type: calibration
replicates: 200

truth:
  simulate:
    animals: 2
    fixes: 30
    gaps: [{animal: a2, share: 0.3}]
  chain: resident
  noise.variance: {prior: log-normal, median: 10, sd: 0.5}
  speed.factor: {prior: log-normal, median: 1, sd: 0.3}
  inertial.range: {prior: log-normal, median: 0.02, sd: 0.4}
  home-range.timescale: {prior: log-normal, median: 0.2, sd: 0.4}
  home-range.factor: {prior: log-normal, median: 1, sd: 0.3}
  home-range.centre-variance: {prior: log-normal, median: 2, sd: 0.5}
  error.variance: {prior: log-normal, median: 0.02, sd: 0.5}
  sampler: {quick: {draws: 200}}

# Simulation-based calibration on small groups. Other cases are one --set away: docs/studies.md
# has the commands.
type: calibration
replicates: 200
vary:
  network: [constant, random-walk, latent-space]

truth:
  simulate:
    animals: 2
    fixes: 15
    gaps: [{animal: a2, share: 0.3}]
  chain: attraction
  network: $network
  noise.variance: {prior: log-normal, median: 10, sd: 0.5}
  brownian.initial-variance: {prior: log-normal, median: 2, sd: 0.5}
  inertial.range: {prior: log-normal, median: 0.04, sd: 0.4}
  error.variance: {prior: log-normal, median: 0.05, sd: 0.5}
  sampler: {nuts: {warmup: 100, draws: 100}}

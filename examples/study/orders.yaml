# A few cells of paper.yaml, fitted with both orders of kernels on the same simulated data.
replicates: 10
vary:
  weight: [0.5, 0.9]
  gap: [0.2]
  order: [attraction, scharf]

truth:
  simulate:
    animals: 2
    fixes: 50
    gaps: [{animal: a2, share: $gap}]
  noise: {variance: 10}
  chain:
    - brownian: {initial-variance: 10}
    - social
    - inertial: {range: 0.04}
  network: {constant: {weight: $weight}}
  error: {gaussian: {variance: 0.0125}}

fit:
  chain: $order
  origin: [0, 0]
  noise.variance: &vague {prior: inverse-gamma, shape: 0.001, scale: 0.001}
  brownian.initial-variance: *vague
  inertial.range: {prior: gamma, shape: 2, rate: 100}
  error.variance: *vague
  network:
    latent-space: {dimensions: 2, baseline-variance: 0, timescale: 0.266667}
  sampler: {nuts: {chains: 1, warmup: 100, draws: 300}}

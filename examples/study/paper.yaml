# The simulation study of Scharf, Hooten, Johnson and Durban, with their values and priors. They
# give their grid of ties and gaps only in a figure, so this grid is ours. See docs/studies.md.
replicates: 20
vary:
  weight: [0.1, 0.3, 0.5, 0.7, 0.9]
  gap: [0.05, 0.1, 0.2, 0.4]
  range: [0.04, 0.01333]

truth:
  simulate:
    animals: 2
    fixes: 50 # for each, so 100 random times on the unit interval
    gaps: [{animal: a2, share: $gap}]
  noise: {variance: 10}
  chain:
    - brownian: {initial-variance: 10}
    - social
    - inertial: {range: $range}
  network: {constant: {weight: $weight}}
  error: {gaussian: {variance: 0.0125}}

fit:
  # The order brownian, inertial, social. With a constant tie it is the paper's model too;
  # orders.yaml compares the two.
  chain: attraction
  origin: [0, 0]
  noise.variance: &vague {prior: inverse-gamma, shape: 0.001, scale: 0.001}
  brownian.initial-variance: *vague
  inertial.range: {prior: gamma, shape: 2, rate: 100}
  error.variance: *vague
  # The paper does not say how its latent kernel is scaled, so its variance of 10 has no known
  # counterpart here. The variance is estimated, as the paper does for the whales.
  network:
    latent-space: {dimensions: 2, baseline-variance: 0, timescale: 0.266667}
  sampler: {nuts: {chains: 1, warmup: 100, draws: 300}}

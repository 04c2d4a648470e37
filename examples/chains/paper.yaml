# The simulation study's fit, as Scharf, Hooten, Johnson and Durban ran it: their order of kernels,
# grid, sampler and priors, on the unit interval. docs/model.md relates their symbols to these keys.
data: paper.csv
origin: [0, 0]
noise: {variance: &vague {prior: inverse-gamma, shape: 0.001, scale: 0.001}}
chain:
  - brownian: {initial-variance: *vague}
  - social
  - inertial: {range: {prior: gamma, shape: 2, rate: 100}}
# Their σ²_w of 10, if their latent kernel has height 1, is 10 · timescale · √(π/2) here.
network:
  latent-space: {dimensions: 2, baseline-variance: 0, timescale: 0.266667, variance: 3.342}
error: {gaussian: {variance: *vague}}
engine: {dense: {grid: 500, padding: 0}}
sampler: {metropolis: {warmup: 3000, draws: 1000}}

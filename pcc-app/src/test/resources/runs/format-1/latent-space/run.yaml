format: 1
versions:
  pcc: 0.1.0
  plugins:
    - {name: inertial, kind: kernel, version: 0.1.0, jar: pcc-kernels-movement-0.1.0.jar}
    - {name: brownian, kind: kernel, version: 0.1.0, jar: pcc-kernels-movement-0.1.0.jar}
    - {name: social, kind: kernel, version: 0.1.0, jar: pcc-kernels-movement-0.1.0.jar}
    - {name: latent-space, kind: network prior, version: 0.1.0, jar: pcc-network-0.1.0.jar}
    - {name: reported, kind: error model, version: 0.1.0, jar: pcc-mcmc-0.1.0.jar}
    - {name: nuts, kind: sampler, version: 0.1.0, jar: pcc-mcmc-0.1.0.jar}
model:
  data: {file: wc.csv, time-zone: UTC}
  origin: [9.806334127808107, 55.03760137093012]
  noise:
    variance: {prior: log-normal, median: 3372769.306753836, sd: 3}
  chain:
    - brownian:
        initial-variance: {prior: log-normal, median: 5.9557079412902124e+7, sd: 1.5}
    - inertial:
        range: {prior: log-normal, median: 0.14400000000000002, sd: 2}
        smoothness: 1
    - social
  network:
    latent-space:
      variance: {prior: log-normal, median: 0.16, sd: 1.5}
      baseline-variance: 0.5
      timescale: 7.199999999999999
      dimensions: 2
      link: gaussian
  error:
    reported:
      tails: 4
      scale: {prior: log-normal, median: 1, sd: 1}
  engine: auto
  sampler:
    nuts: {chains: 2, warmup: 20, draws: 4, target-accept: 0.8, max-depth: 10, metric: low-rank, min-surrogate-accept: 0.15}
  predict: {every: 12}
  seed: 1
seed: 1
data:
  files:
    - file: wc.csv
      sha256: 0e5cd0610b55e055405b6b618c8ad7c6028e7a16bb08534e692bcf02c74965e4
  animals: [A, B, C]
  fixes: 41
  warnings: []
engine: state-space
approximate: false
java: 17.0.15+6-Debian-1deb12u1
timings: {started: '2026-12-19T19:50:51Z', sampling-seconds: 4.506, results-seconds: 2.994, total-seconds: 7.5, threads: 1, resumed: false}
diagnostics:
  status: not-converged
  summary: 'Convergence could not be checked: the draws are too few, or nothing monitored varied.'
  chains: 2
  draws: 4
  stopped: as-planned
  divergences: 0
  densities: 6
  gradients: 3207
  surrogate-evaluations: 0
  monitored: {}
  statistics: {acceptance: 7.940514824369943, divergent: 0, saturated: 0, step-size: 0.8456549187266684, steps: 1272}
  advice:
    - Raise the sampler's 'warmup' and 'draws'.
  notes: []

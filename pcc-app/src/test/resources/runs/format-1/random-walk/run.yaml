format: 1
versions:
  pcc: 0.1.0
  plugins:
    - {name: inertial, kind: kernel, version: 0.1.0, jar: pcc-kernels-movement-0.1.0.jar}
    - {name: brownian, kind: kernel, version: 0.1.0, jar: pcc-kernels-movement-0.1.0.jar}
    - {name: social, kind: kernel, version: 0.1.0, jar: pcc-kernels-movement-0.1.0.jar}
    - {name: random-walk, kind: network prior, version: 0.1.0, jar: pcc-network-0.1.0.jar}
    - {name: gaussian, kind: error model, version: 0.1.0, jar: pcc-mcmc-0.1.0.jar}
    - {name: nuts, kind: sampler, version: 0.1.0, jar: pcc-mcmc-0.1.0.jar}
model:
  data:
    file: attraction.csv
    animals: [A, B]
  origin: [-1.9648923076923077, 1.085773076923077]
  noise:
    variance: {prior: log-normal, median: 4.990461548281929, sd: 3}
  chain:
    - brownian:
        initial-variance: {prior: log-normal, median: 1.835888205569527, sd: 1.5}
    - inertial:
        range: {prior: log-normal, median: 0.003, sd: 2}
        smoothness: 1
    - social
  network:
    random-walk:
      variance: {prior: log-normal, median: 0.25, sd: 1.5}
      steps: 40
  error:
    gaussian:
      tails: normal
      variance: {prior: log-normal, median: 0.00455071188567156, sd: 3}
  engine: auto
  sampler:
    nuts: {chains: 2, warmup: 20, draws: 4, target-accept: 0.8, max-depth: 10, metric: low-rank, min-surrogate-accept: 0.15}
  predict: {every: 0.25}
  seed: 1
seed: 1
data:
  files:
    - file: attraction.csv
      sha256: 4b8ca6cf9e7e9a045e4fa9ebb7a7988e7b5e6207a334483311c89cca9c6a1703
  animals: [A, B]
  fixes: 26
  warnings: []
engine: state-space
approximate: false
java: 17.0.15+6-Debian-1deb12u1
timings: {started: '2026-12-19T19:51:03Z', sampling-seconds: 2.003, results-seconds: 2.206, total-seconds: 4.209, threads: 1, resumed: false}
diagnostics:
  status: not-converged
  summary: 'Convergence could not be checked: the draws are too few, or nothing monitored varied.'
  chains: 2
  draws: 4
  stopped: as-planned
  divergences: 0
  densities: 6
  gradients: 1850
  surrogate-evaluations: 0
  monitored: {}
  statistics: {acceptance: 7.881087396491067, divergent: 0, saturated: 0, step-size: 1.3470349681273124, steps: 280}
  advice:
    - Raise the sampler's 'warmup' and 'draws'.
  notes: []

format: 1
versions:
  pcc: '0.1.0'
  plugins:
    - {name: social, kind: kernel, version: '0.1.0', jar: pcc-kernels-movement-0.1.0.jar}
    - {name: pace, kind: kernel, version: '0.1.0', jar: pcc-kernels-movement-0.1.0.jar}
    - {name: inertial, kind: kernel, version: '0.1.0', jar: pcc-kernels-movement-0.1.0.jar}
    - {name: brownian, kind: kernel, version: '0.1.0', jar: pcc-kernels-movement-0.1.0.jar}
    - {name: proximity, kind: network prior, version: '0.1.0', jar: pcc-network-0.1.0.jar}
    - {name: gaussian, kind: error model, version: '0.1.0', jar: pcc-mcmc-0.1.0.jar}
    - {name: quick, kind: sampler, version: '0.1.0', jar: pcc-mcmc-0.1.0.jar}
model:
  data: {file: herd.csv, time-zone: UTC}
  origin: [9.99972291319882, 59.997987334034406]
  noise:
    variance: {prior: log-normal, median: 11770.710031649383, sd: 3}
  chain:
    - social
    - pace:
        covariates: [temperature]
        effect: {prior: normal, mean: 0, sd: 1}
        daily: 'true'
        individual: 'true'
        bursts: 'true'
    - inertial:
        range: {prior: log-normal, median: 0.276, sd: 2}
        smoothness: 0
    - brownian:
        initial-variance: {prior: log-normal, median: 398378.60503435245, sd: 1.5}
  network:
    proximity:
      reach: {prior: log-normal, median: 31.558620257956164, sd: 2}
      ceiling: {prior: beta, alpha: 2, beta: 2}
  error:
    gaussian:
      tails: normal
      variance: {prior: log-normal, median: 987.4818343662087, sd: 3}
  engine: auto
  sampler:
    quick: {chains: 2, warmup: 300, draws: 100, target-accept: 0.8, max-depth: 10, metric: low-rank, min-surrogate-accept: 0.15}
  predict: {every: 8}
  seed: 1
seed: 1
data:
  files:
    - file: herd.csv
      sha256: 6356c90338a7512c41008a5b35638076ba27efff2735539f94f9933366317096
  animals: [A, B, C]
  fixes: 67
  warnings: []
engine: state-space
approximate: false
caveats:
  - The pace was taken from the same fixes that were then fitted, so the intervals of the parameters are somewhat too narrow. The paths allow for its uncertainty.
  - Ties were taken from the distances between the same fixes that were then fitted. Such a tie shows nearness, not a bond.
java: 17.0.15+6-Debian-1deb12u1
timings: {started: '2026-12-20T03:45:22Z', sampling-seconds: 3.695, results-seconds: 2.245, total-seconds: 5.941, threads: 2, resumed: false}
diagnostics:
  status: nearly-converged
  summary: 'The fit nearly converged: estimates are usable, intervals rough. The highest R-hat is 1.023 (error.variance), and the lowest effective sample size is 129 (error.variance).'
  chains: 2
  draws: 100
  stopped: as-planned
  divergences: 0
  densities: 515
  gradients: 283
  surrogate-evaluations: 0
  monitored:
    noise.variance: {rhat: 1.009, ess-bulk: 165, ess-tail: 183}
    pace.effect[temperature]: {rhat: 1.0027, ess-bulk: 162, ess-tail: 148}
    inertial.range: {rhat: 0.9988, ess-bulk: 146, ess-tail: 118}
    brownian.initial-variance: {rhat: 1.0175, ess-bulk: 132, ess-tail: 98}
    network.reach: {rhat: 1.0078, ess-bulk: 134, ess-tail: 131}
    network.ceiling: {rhat: 1.0054, ess-bulk: 182, ess-tail: 144}
    error.variance: {rhat: 1.023, ess-bulk: 130, ess-tail: 98}
  statistics: {acceptance: 161}
  advice:
    - 'Aim for R-hat at most 1.01 and an effective sample size of at least 400: raise the sampler''s ''draws''.'
  notes: []

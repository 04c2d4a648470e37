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
checksums: checksums.csv
model:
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
  seed: 1

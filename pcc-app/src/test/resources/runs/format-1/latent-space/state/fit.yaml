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
  seed: 1

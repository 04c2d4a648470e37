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
  seed: 1

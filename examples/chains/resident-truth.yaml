# The model that made resident.csv. The 95% range areas are 18.8, 42.4 and 75.3.
simulate: {animals: 3, from: 0, to: 200, fixes: 200}
noise: {variance: 1.125}
chain:
  - speed: {factor: {a1: 1, a2: 1.5, a3: 2}}
  - inertial: {smoothness: 0, range: 0.25}
  - home-range: {timescale: 2, centre-variance: 25}
error: {gaussian: {variance: 0.01}}

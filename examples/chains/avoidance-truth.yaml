# The model that made avoidance.csv.
simulate: {animals: 2, from: 0, to: 100, fixes: 200}
noise: {variance: 1}
chain:
  - brownian: {initial-variance: 10}
  - inertial: {range: 0.4}
  - avoidance
network: {constant: {weight: 0.6}}
error: {gaussian: {variance: 0.01}}

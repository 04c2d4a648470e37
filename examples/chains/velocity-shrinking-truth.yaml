# The model that made velocity-shrinking.csv.
simulate: {animals: 2, from: 0, to: 100, fixes: 100}
noise: {variance: 1}
chain:
  - inertial: {range: 0.8}
  - social
  - brownian: {initial-variance: 10}
network: {constant: {weight: 0.6}}
error: {gaussian: {variance: 0.01}}

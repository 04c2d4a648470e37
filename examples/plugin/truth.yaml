# The model that made fixes.csv.
simulate: {animals: [A, B, C], from: 0, to: 100, fixes: 40}
noise: {variance: 1}
chain:
  - brownian: {initial-variance: 25}
  - logistic: {range: 1.5}
  - cohesion: {pull: 0.5}
network: {file: ties.csv}
error: {gaussian: {variance: 0.04}}

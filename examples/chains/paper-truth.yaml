# The model that made paper.csv: the paper's values, with a tie of 0.5 and a long gap.
simulate:
  animals: 2
  fixes: 50
  gaps: [{animal: a2, share: 0.4}]
noise: {variance: 10}
chain:
  - brownian: {initial-variance: 10}
  - social
  - inertial: {range: 0.04}
network: {constant: {weight: 0.5}}
error: {gaussian: {variance: 0.0125}}

# The model that made fixes.csv:  pcc simulate examples/pod/truth.yaml --out pod-truth
simulate:
  animals: [Ada, Bo, Cy]
  centre: [-62.5, -64.2]
  from: 2024-06-01
  to: 2024-06-05
  fixes: 60
  gaps:
    - {animal: Bo, from: 2024-06-02 02:00, to: 2024-06-02 22:00}
noise: {variance: 2.0e7}
chain:
  - brownian: {initial-variance: 4.0e8}
  - inertial: {range: 1.5h}
  - social
network: {file: ties.csv}
error: {gaussian: {variance: 6.4e5}}
seed: 1

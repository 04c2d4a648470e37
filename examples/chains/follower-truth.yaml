# The model that made follower.csv.
simulate: {animals: [mother, calf], from: 0, to: 50, fixes: 40}
noise: {variance: 1}
chain:
  - brownian: {initial-variance: 10}
  - inertial: {range: 1}
  - follower: {leader: mother, lag: 2}
network: {constant: {weight: 0.8}}
error: {gaussian: {variance: 0.01}}

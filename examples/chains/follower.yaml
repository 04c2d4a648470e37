# A calf follows its mother's path. The data has a tie of 0.8 and a lag of 2: see
# follower-truth.yaml. Only the dense engine runs this chain, so keep its data small.
data: follower.csv
chain:
  - brownian
  - inertial
  - follower: {leader: mother}
network: constant

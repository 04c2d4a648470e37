# A tie widens a pair's separation. The data has a tie of 0.6: see avoidance-truth.yaml.
data: avoidance.csv
chain: avoidance
network: constant

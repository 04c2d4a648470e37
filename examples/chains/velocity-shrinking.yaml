# Tied animals move in step, wherever they are. The data has a tie of 0.6: see
# velocity-shrinking-truth.yaml.
data: velocity-shrinking.csv
chain: velocity-shrinking
network: constant

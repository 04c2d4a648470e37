# pcc fit examples/plugin/model.yaml --plugins examples/plugin/target
# The data has a range of 1.5 and a pull of 0.5: see truth.yaml.
data: fixes.csv
chain: [brownian, logistic, cohesion]
network: {file: ties.csv}

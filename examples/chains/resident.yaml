# Each animal keeps to a home range of its own, which the fit writes to ranges.csv. The true values
# are in resident-truth.yaml.
data: resident.csv
chain: resident

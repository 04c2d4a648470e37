# Three simulated whales over four days. Bo's tag is silent for most of 2 June.
# Only `data` is required: the other keys show the defaults.
data: fixes.csv
chain: attraction
network: latent-space
error: gaussian
sampler: nuts
seed: 1

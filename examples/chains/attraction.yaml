# Tied animals are drawn to the same place. This is the default chain.
data: ../pod/fixes.csv
chain: attraction

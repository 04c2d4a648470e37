# Each animal moves alone, and they share only their parameters. The paper calls this IP-IND.
data: ../pod/fixes.csv
chain: independent

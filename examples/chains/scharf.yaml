# The paper's order, brownian → social → inertial (IP-DEP), with pcc's default priors.
data: ../pod/fixes.csv
chain: scharf

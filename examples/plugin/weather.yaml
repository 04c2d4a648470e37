# pcc fit examples/plugin/weather.yaml --plugins examples/plugin/target
# Two made-up animals that slow down in the heat, with an effect of -0.5.
data: weather.csv
chain: [weather, {inertial: {smoothness: 0}}, brownian]

# Each level of the Sierpinski triangle conducts 3/5 as well as the one before.
network: sierpinski
estimators: [kirchhoff]
sweep:
  network.level: [0, 1, 2, 3]
analyses:
  - {type: my-plugin, label: steps}

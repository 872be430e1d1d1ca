# Where all bonds are alike, the resistance across one is (nodes - 1) / bonds: 3/5, 7/12, 19/30.
network: famous
boundary: open
estimators: [resistance]
sweep:
  network.graph: [Petersen, Cubical, Dodecahedral]

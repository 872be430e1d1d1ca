# The gasket with three copies a side: sigma = (7/15)^level. With four it is (41/103)^level.
name: gasket
network: {type: gasket, copies: 3}
estimators:
  - {type: wdm, precision: 0.005, only: {network.level: {to: 3}}}
  - kirchhoff
sweep:
  network.level: [1, 2, 3, 4]
references:
  - quantity: sigma
    source: (7/15)^level
    values:
      - {only: {network.level: 1}, value: 0.466666666667}
      - {only: {network.level: 2}, value: 0.217777777778}
      - {only: {network.level: 3}, value: 0.10162962963}
      - {only: {network.level: 4}, value: 0.0474271604938}
analyses: [compare, exponents]

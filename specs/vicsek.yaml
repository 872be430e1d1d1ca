# The Vicsek cross of sites. One straight line carries all the current, so sigma = 3^-level.
name: vicsek
network: vicsek
estimators:
  - {type: wdm, precision: 0.005, only: {network.level: {to: 3}}}
  - kirchhoff
sweep:
  network.level: [1, 2, 3, 4]
references:
  - quantity: sigma
    source: 3^-level
    values:
      - {only: {network.level: 1}, value: 0.333333333333}
      - {only: {network.level: 2}, value: 0.111111111111}
      - {only: {network.level: 3}, value: 0.037037037037}
      - {only: {network.level: 4}, value: 0.0123456790123}
analyses: [compare, exponents]

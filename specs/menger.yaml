# The Menger sponge of sites.
name: menger
network: menger
estimators:
  - {type: wdm, precision: 0.005}
  - kirchhoff
sweep:
  network.level: [1, 2, 3]
references:
  - quantity: sigma
    source: an independent sparse solve
    values:
      - {only: {network.level: 1}, value: 0.5, error: 1e-10}
      - {only: {network.level: 2}, value: 0.2973914478, error: 1e-10}
      - {only: {network.level: 3}, value: 0.1826954216, error: 1e-10}
analyses: [compare, exponents]

# The square lattice is its own dual, so σ = √(ab) when bonds are a or b with equal odds, and
# σ = e^mu when they are log-normal. Both hold for the infinite lattice, which 64 a side nears.
name: Duality on the square lattice
network: {type: square, size: 64}
estimators:
  - {type: wdm, precision: 0.03}
  - kirchhoff
samples: 16
sweep:
  modifiers:
    - [{type: random-conductance, distribution: binary, values: [1, 4]}]
    - [{type: random-conductance, distribution: binary, values: [1, 9]}]
    - [{type: random-conductance, distribution: binary, values: [1, 16]}]
    - [{type: random-conductance, distribution: lognormal, mu: 0, sigma: 1}]
    - [{type: random-conductance, distribution: lognormal, mu: 1, sigma: 1}]
references:
  - quantity: sigma
    source: duality
    values:
      - {only: {modifiers.0.values.1: 4}, value: 2}
      - {only: {modifiers.0.values.1: 9}, value: 3}
      - {only: {modifiers.0.values.1: 16}, value: 4}
      - {only: {modifiers.0.mu: 0}, value: 1}
      - {only: {modifiers.0.mu: 1}, value: 2.718281828459}
analyses: [compare, cross-check]

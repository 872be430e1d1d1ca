# expect cases.2.estimates.exact.sigma 0.216
# expect analyses.exponents.geometric_limits.0.d_f 1.58496250072
# expect analyses.cross-check.failures 0
# also run SPEC --out study --quiet
name: study
description: Every top-level key, and the analyses of a fractal.
seed: 7
network: sierpinski
modifiers: []
boundary: {type: periodic}
estimators:
  - {type: kirchhoff, label: exact, only: {network.level: {from: 1, to: 3}}}
samples: 2
sweep:
  network.level: [1, 2, 3]
references:
  - quantity: sigma
    source: theory
    estimator: exact
    check: true
    only: {network.level: {from: 1, to: 2}}
    values:
      - {only: {network.level: 1}, value: 0.6, error: 0}
      - {only: {network.level: {from: 2, to: 2}}, value: 0.36, error: 1e-6}
  - quantity: tensor
    source: theory
    values: [{only: {network.level: [1]}, value: [[1.03923, 0], [0, 1.03923]], error: 1e-5}]
pictures:
  - {caption: A patch, only: {network.level: {from: 2, to: 2}}, cells: 2}
analyses:
  - {type: compare, quantities: [sigma]}
  - {type: cross-check, risk: 0.001, except: [D_w]}
  - {type: exponents, over: network.level}
  - {type: scaling, label: power, quantity: sigma, over: network.level, origin: 0, from: 1, to: 3}

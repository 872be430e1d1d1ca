# expect cases.0.estimates.binary.sigma 2
# expect cases.0.estimates.uniform.sigma 6
# expect cases.0.estimates.lognormal.sigma 2.71828182846
# expect cases.0.estimates.empty.sigma 0
# expect cases.0.estimates.mirrored.sigma 1
network: {type: square, size: 3, conductance: 2}
modifiers: [{type: dilute, keep: 1, elements: bonds}]
estimators:
  - type: kirchhoff
    label: binary
    modifiers: [{type: random-conductance, distribution: binary, values: [2, 5], fraction: 1}]
  - type: kirchhoff
    label: uniform
    modifiers: [{type: random-conductance, distribution: uniform, range: [3, 3], mode: multiply}]
  - type: kirchhoff
    label: lognormal
    modifiers: [{type: random-conductance, distribution: lognormal, mu: 1, sigma: 0}]
  - {type: kirchhoff, label: empty, modifiers: [{type: dilute, keep: 0, elements: sites}]}
  - type: kirchhoff
    label: mirrored
    modifiers:
      - {type: random-conductance, distribution: uniform, range: [1, 1], mode: replace}
      - {type: mirror-step, direction: [0, 1], axis: y}

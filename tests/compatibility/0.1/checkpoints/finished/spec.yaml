# expect cases.0.estimates.kirchhoff.sigma 0.6
# expect cases.1.estimates.wdm.sigma 0.36
name: finished
network: sierpinski
estimators:
  - {type: wdm, precision: 0.02}
  - kirchhoff
  - {type: resistance, boundary: open, label: apexes}
  - {type: star-triangle, boundary: open}
sweep:
  network.level: [1, 2]
references:
  - {quantity: sigma, source: theory, values: [{only: {network.level: 1}, value: 0.6}]}
analyses: [{type: cross-check, risk: 1e-6}]

# The Koch curve has 4^level bonds in series, and as a strip sigma = 2/3 * 4^-level. On a chain,
# 6 of the 16 walks of four moves end where they began.
# expect cases.0.estimates.kirchhoff.sigma 0.16666666667
# expect cases.1.estimates.kirchhoff.sigma 0.04166666667
# expect cases.1.estimates.resistance.resistance 16
# expect cases.1.estimates.returns.return_probability 0.375
# expect analyses.steps.ratios.0.ratio 0.25
network: frozen-network
modifiers: [{type: frozen-modifier, contrast: 1}]
boundary: frozen-boundary
estimators:
  - kirchhoff
  - {type: resistance, boundary: open}
  - {type: frozen-estimator, label: returns, moves: 4, batches: 20}
sweep:
  network.level: [1, 2]
analyses: [{type: frozen-analysis, label: steps, estimator: kirchhoff}]

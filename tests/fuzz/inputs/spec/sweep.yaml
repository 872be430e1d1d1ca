network: {type: motif, shape: square, elements: sites, picture: [XXX, X.X, XXX]}
samples: 2
estimators:
  - &first {type: marathon, only: {network.level: {from: 1, to: 1}}}
  - {type: marathon, label: other, boundary: open}
sweep: {network.level: [1, 2], boundary: [periodic, mirror]}

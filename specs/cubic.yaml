# The full cubic lattice: sigma = 1 at any size, and the tensor is the identity.
name: cubic
network: cubic
estimators:
  - {type: wdm, precision: 0.002}
  - kirchhoff
sweep:
  network.size: [1, 4]
references:
  - {quantity: sigma, source: exact, values: [{value: 1}]}
  - {quantity: tensor, source: exact, values: [{value: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}]}
analyses: [compare]

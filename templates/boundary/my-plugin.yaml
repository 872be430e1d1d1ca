# A strip of the square lattice conducts along x, with sigma = 1, and not at all along y.
network: {type: square, size: 4}
boundary: my-plugin
estimators: [wdm, kirchhoff]

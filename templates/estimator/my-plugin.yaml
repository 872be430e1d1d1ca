# On the square lattice, 36 of the 256 walks of four moves end where they began: 0.140625.
network: square
estimators:
  - {type: my-plugin, moves: 4, label: returns}

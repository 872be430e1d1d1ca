# The square lattice against the triangular one. sigma is relative to the full lattice, so it is 1
# for both; the physical tensor is 1 and sqrt(3) times the identity.
name: lattices
estimators:
  - {type: wdm, precision: 0.002}
  - kirchhoff
sweep:
  network:                          # a sweep may list whole blocks
    - {type: square, size: 4}
    - {type: triangular, size: 4}
    - {type: triangular, size: 4, conductance: [1, 2, 3]}  # bonds at 0, 60 and 120 degrees

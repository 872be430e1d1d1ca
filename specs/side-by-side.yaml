# Every lattice and fractal of the catalogue, by walk and by solve, with one verdict.
name: Lattices and fractals side by side
estimators:
  - {type: wdm, precision: 0.002}
  - kirchhoff
sweep:
  network:
    - square
    - triangular
    - honeycomb
    - kagome
    - cubic
    - {type: equilateral, level: 3}
    - {type: sierpinski, level: 4}
    - {type: gasket, copies: 3, level: 2}
    - {type: vicsek, level: 3}
    - {type: carpet, level: 3}
    - {type: tetrahedron, level: 3}
    - {type: menger, level: 2}
analyses: [cross-check]

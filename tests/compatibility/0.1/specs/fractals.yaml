# expect cases.0.estimates.kirchhoff.sigma 0.72
# expect cases.1.estimates.kirchhoff.sigma 0.5
# expect cases.2.estimates.kirchhoff.sigma 0.46666666667
# expect cases.3.estimates.kirchhoff.sigma 0.33333333333
# expect cases.4.estimates.kirchhoff.sigma 0.36
# expect cases.5.estimates.kirchhoff.sigma 0.33333333333
# expect cases.6.network.nodes 20
# expect cases.7.network.nodes 8
# expect cases.8.network.nodes 20
# expect cases.9.network.bonds 24
estimators: [kirchhoff]
sweep:
  network:
    - {type: sierpinski, level: 2, conductance: 2}
    - {type: equilateral, level: 2, conductance: 2}
    - {type: gasket, copies: 3, level: 1, elements: bonds, conductance: 1}
    - {type: vicsek, level: 1, elements: sites, conductance: 1}
    - {type: motif, shape: triangle, scale: 2, keep: [[0, 0], [1, 0], [0, 1]], level: 2}
    - {type: motif, shape: square, picture: .X./XXX/.X., level: 1, elements: sites, conductance: 1}
    - type: motif
      shape: square
      elements: sites
      level: 2
      motifs: [{picture: [.X., XXX, .X.]}, {scale: 2, keep: [[0, 0], [1, 0], [0, 1], [1, 1]]}]
    - {type: carpet, level: 1, elements: sites, conductance: 1}
    - {type: menger, level: 1, elements: sites, conductance: 1}
    - {type: tetrahedron, level: 1, elements: bonds, conductance: 1}

# expect cases.0.estimates.kirchhoff.sigma 2
# expect cases.1.estimates.kirchhoff.sigma 2
# expect cases.2.estimates.kirchhoff.sigma 1.5
# expect cases.3.estimates.kirchhoff.sigma 3
# expect cases.4.estimates.kirchhoff.sigma 2
# expect cases.5.estimates.kirchhoff.sigma 0.6666666667
estimators: [kirchhoff]
sweep:
  network:
    - {type: square, size: 2, conductance: [1, 3]}
    - {type: triangular, size: 2, conductance: [1, 2, 3]}
    - {type: honeycomb, size: 2, conductance: 1.5}
    - {type: kagome, size: 2, conductance: [3, 3, 3]}
    - {type: cubic, size: 2, conductance: [1, 2, 3]}
    - type: cell
      vectors: [[1]]
      nodes: {a: [0], b: [0.3]}
      bonds: [{from: a, to: b}, {from: b, to: a, shift: [1], conductance: 2}]
      terminals: [a, b]

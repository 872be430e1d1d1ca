name: "a \u00b5"
seed: 16
network:
  type: cell
  vectors: [[1, 0], [0.5, 1e0]]
  nodes: {a: &origin [0, 0], b: [0.5, 0.5]}
  bonds:
    - {from: a, to: b, conductance: 2}
    - {from: b, to: a, shift: [1, 0]}
    - {from: b, to: b, shift: [0, 1]}
modifiers: [{type: dilute, keep: 0.5}]

# expect cases.0.estimates.resistance.resistance 0.5
# expect cases.0.estimates.kirchhoff.sigma 0.5
# expect cases.1.estimates.resistance.resistance 0.5
# expect cases.2.estimates.resistance.resistance 2
boundary: open
estimators:
  - resistance
  - {type: kirchhoff, boundary: periodic, only: {network.values: resistance}}
sweep:
  network:
    - type: file
      path: ring.csv
      format: table
      nodes: ring.nodes.csv
      vectors: [[1]]
      values: resistance
      terminals: [a, b]
      columns: {from: start, to: stop, resistance: ohm, shift_x: i, shift_y: j, shift_z: k,
                id: tag, x: p, y: q, z: r}
      header: true
      skip: 1
      delimiter: semicolon
      decimal: comma
      encoding: UTF-8
    - {type: file, path: pair.csv, columns: {conductance: g}, duplicates: once, terminals: [a, b]}
    - {type: file, path: pore_node1.dat, model: unit}

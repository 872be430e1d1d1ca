# A network of your own: write down one cell, and it is repeated along its vectors.
# Here a centre node joins the four corners of a square, with one bond twice as good as the others.
name: cell
network:
  type: cell
  vectors: [[1, 0], [0, 1]]         # one, two or three of them
  nodes:                            # Cartesian positions
    corner: [0, 0]
    centre: [0.5, 0.5]
  bonds:                            # shift: the cell in which `to` lies, counted in vectors
    - {from: centre, to: corner, conductance: 2}
    - {from: centre, to: corner, shift: [1, 0]}
    - {from: centre, to: corner, shift: [0, 1]}
    - {from: centre, to: corner, shift: [1, 1]}
estimators:
  - {type: wdm, precision: 0.002}
  - kirchhoff

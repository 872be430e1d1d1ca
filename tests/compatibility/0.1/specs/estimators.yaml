# expect cases.0.estimates.wdm.sigma 0.216
# expect cases.0.estimates.kirchhoff.sigma 0.216
# expect cases.0.estimates.resistance.resistance 3.08641975309
# expect cases.0.estimates.star-triangle.resistance 3.08641975309
# expect cases.0.estimates.first-passage.mean_moves 125
# expect cases.0.estimates.renormalisation.time_factor 125
# expect cases.0.estimates.inspect.faults 0
# also draw SPEC a.svg --with cells=2 --with currents=true --with axis=y --with walk=9 --with width=200
# also draw SPEC a.png
# also draw SPEC a.pdf
# also export SPEC a.vtk --with currents=true --with axis=x
# also export SPEC a.cir --set boundary=open --with between=[a,c]
# also export SPEC a.graphml
# also export SPEC a.csv
# also export SPEC a.tsv
# also run SPEC --out estimators --threads 2 --quiet
network: {type: sierpinski, level: 3}
estimators:
  - {type: wdm, protocol: slope, precision: 0.02, max_moves: 1e9}
  - {type: wdm, label: paper, protocol: paper, sequences: 4, walks: 100, time: [5, 20]}
  - {type: kirchhoff, solver: iterative, preconditioner: jacobi, tolerance: 1e-10}
  - {type: resistance, boundary: open, between: [a, c], solver: direct, preconditioner: auto,
     tolerance: 1e-10}
  - {type: star-triangle, boundary: open, between: [b, c], max_work: 1e6}
  - {type: renormalisation, boundary: open, onto: [a, b, c], capacity: conductance, max_work: 1e6}
  - {type: first-passage, boundary: open, from: a, to: [b, c], precision: 0.02, max_moves: 1e8}
  - {type: enumeration, boundary: open, start: a, fit_from: 2, fit_to: 16, max_steps: 100}
  - {type: quantum-walk, boundary: open, starts: all, about: start, fit_from: 2, fit_to: 8,
     max_steps: 16}
  - inspect

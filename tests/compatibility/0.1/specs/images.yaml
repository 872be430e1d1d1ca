# Layers of 1 and 3 conduct 1.5 across and 2 along.
# expect cases.0.estimates.kirchhoff.sigma 1.75
# expect cases.0.estimates.plates.sigma 1.5
# expect cases.0.estimates.mirrored.sigma 1.75
# expect cases.1.estimates.kirchhoff.sigma 1.83333333333
# expect cases.2.estimates.plates.sigma 1.5
boundary: periodic
estimators:
  - kirchhoff
  - {type: kirchhoff, label: plates, boundary: {type: electrodes, axis: x}}
  - {type: kirchhoff, label: mirrored, boundary: mirror}
sweep:
  network:
    - {type: image, rows: 12/12, phases: {1: 1, 2: 3}, voxel: 1, values: auto}
    - type: image
      pages: [120/120/000, 120/120/000, 000/000/000]
      phases: {0-1: 1, other: 3}
      voxel: [1, 1, 1]
      crop: {x: {from: 0, to: 1}, y: {from: 0, to: 1}, z: {from: 0, to: 1}}
    - type: image
      path: layers.raw
      phases: {1: 1, 2: 3}
      shape: [2, 2]
      sample: uint16
      byte_order: big
      offset: 2

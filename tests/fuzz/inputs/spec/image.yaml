description: |
  two pages
network:
  type: image
  pages: [11/10, [[1, 2.5], [0, 90]]]
  phases: {0: 0, '1-<3': 1, '>=80': 2, '#ff0000': 3, nan: 0, other: 1}
  voxel: [1, 2, 3]
  crop: {x: {from: 0, to: 1}}
boundary: mirror

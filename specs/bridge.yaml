name: bridge
description: An unbalanced Wheatstone bridge, read from a table of resistors.
network: {type: file, path: bridge.csv, terminals: [in, out]}
boundary: open
estimators: [resistance]

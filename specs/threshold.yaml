# At the square lattice's bond threshold σ falls as size^(-t/ν), with t/ν about 0.98.
# Samples that do not wrap count as 0 in the mean.
name: Conductivity at the percolation threshold
network: square
modifiers: [{type: dilute, keep: 0.5}]
estimators: [kirchhoff]
samples: 1500
sweep:
  network.size: [8, 12, 16, 24, 32, 48, 64]
analyses: [scaling]

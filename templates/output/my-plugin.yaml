# A spec does not name its outputs: run this with --out DIR, and read DIR/my-plugin.dat.
network: sierpinski
estimators: [kirchhoff]
sweep:
  network.level: [0, 1, 2]

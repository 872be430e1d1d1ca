# sigma stays near 1, the geometric mean of the conductances, though their mean is 2.15.
network: {type: square, size: 24}
modifiers:
  - {type: my-plugin, contrast: 100}
estimators: [kirchhoff]
samples: 16

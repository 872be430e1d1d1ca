# expect analyses.effective-medium.lines.0.threshold 0.5
# expect analyses.effective-medium.lines.0.slope 4
network: {type: square, size: 4, conductance: 2}
modifiers: [dilute]
estimators: [kirchhoff]
sweep:
  modifiers.0.keep: [0.8, 1]
analyses: [{type: effective-medium, over: modifiers.0.keep, conductance: 2}]

# expect cases.0.estimates.wdm.sigma 0.6
# expect cases.1.estimates.wdm.sigma 0.1296
# expect cases.1.estimates.kirchhoff.sigma 0.1296
network: sierpinski
estimators:
  - kirchhoff
  - {type: wdm, precision: 0.05, only: {network.level: 1}}
  - {type: wdm, precision: 0.01, only: {network.level: 4}}
  - {type: wdm, label: paper, protocol: paper, sequences: 2, walks: 64, time: 3e5,
     only: {network.level: 4}}
sweep:
  network.level: [1, 4]

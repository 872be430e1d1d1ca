# The value of an uninterrupted run; 36 of the 256 walks return, which is 0.140625.
# expect cases.1.estimates.returns.return_probability.value 0.14037
network: square
estimators: [{type: frozen-estimator, label: returns, moves: 4}]
sweep:
  estimators.0.batches: [1, 4000]

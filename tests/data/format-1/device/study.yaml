model: eddy_current_retarder
parameters: {bh_curve: steel.csv}
variables:
  current: [40 A, 100 A]
  grid_level: [1, 2]
operating_points:
  rated: {speed: 1500 rpm}
  top: {speed: 3000 rpm}
tolerances: {air_gap: 0.1 mm}
objectives:
  - maximize: lowest(rated.torque)
  - minimize: rated.loss
search: {evaluations: 6, front_size: 3}

# A straight front at the bottom of kinked valleys, which a step crosses.
variables:
  x1: [0, 1]
  x2: [0, 1]
  x3: [0, 1]
  x4: [0, 1]
  x5: [0, 1]
  x6: [0, 1]
  x7: [0, 1]
  x8: [0, 1]
formulas:
  g: >-
    1 + max(abs(x2 - 0.3), abs(x3 - x1)) + abs(x4 - x5) + abs(x4 + x5 - 0.7) + abs(x6 - 0.8) +
    abs(x7 - x1^2) + floor(10 * x8) / 10
  f1: g * x1
  f2: g * (1 - x1)
objectives:
  - minimize: f1
  - minimize: f2

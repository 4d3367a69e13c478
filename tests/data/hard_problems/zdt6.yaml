# Zitzler, Deb and Thiele (2000), problem 6: unevenly dense.
variables:
  x1: [0, 1]
  x2: [0, 1]
  x3: [0, 1]
  x4: [0, 1]
  x5: [0, 1]
  x6: [0, 1]
  x7: [0, 1]
  x8: [0, 1]
  x9: [0, 1]
  x10: [0, 1]
formulas:
  f1: 1 - exp(-4 * x1) * sin(6 * pi * x1)^6
  g: 1 + 9 * ((x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10) / 9)^0.25
  f2: g * (1 - (f1 / g)^2)
objectives:
  - minimize: f1
  - minimize: f2

# Deb, Thiele, Laumanns and Zitzler (2002), problem 1, multimodal, with its optimum moved off the middle.
variables:
  x1: [0, 1]
  x2: [0, 1]
  x3: [0.07, 1.06]
  x4: [0.07, 1.06]
  x5: [0.07, 1.06]
  x6: [0.07, 1.06]
  x7: [0.07, 1.06]
formulas:
  r: >-
    1 + 100 * (5 + (x3 - 0.5)^2 - cos(20 * pi * (x3 - 0.5)) + (x4 - 0.5)^2 - cos(20 * pi * (x4 -
    0.5)) + (x5 - 0.5)^2 - cos(20 * pi * (x5 - 0.5)) + (x6 - 0.5)^2 - cos(20 * pi * (x6 - 0.5))
    + (x7 - 0.5)^2 - cos(20 * pi * (x7 - 0.5)))
  f1: 0.5 * r * x1 * x2
  f2: 0.5 * r * x1 * (1 - x2)
  f3: 0.5 * r * (1 - x1)
objectives:
  - minimize: f1
  - minimize: f2
  - minimize: f3

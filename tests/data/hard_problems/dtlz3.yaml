# Deb, Thiele, Laumanns and Zitzler (2002), problem 3, multimodal, with its optimum moved off the middle.
variables:
  x1: [0, 1]
  x2: [0, 1]
  x3: [0.07, 1.06]
  x4: [0.07, 1.06]
  x5: [0.07, 1.06]
  x6: [0.07, 1.06]
  x7: [0.07, 1.06]
  x8: [0.07, 1.06]
  x9: [0.07, 1.06]
  x10: [0.07, 1.06]
  x11: [0.07, 1.06]
  x12: [0.07, 1.06]
formulas:
  r: >-
    1 + 100 * (10 + (x3 - 0.5)^2 - cos(20 * pi * (x3 - 0.5)) + (x4 - 0.5)^2 - cos(20 * pi * (x4
    - 0.5)) + (x5 - 0.5)^2 - cos(20 * pi * (x5 - 0.5)) + (x6 - 0.5)^2 - cos(20 * pi * (x6 -
    0.5)) + (x7 - 0.5)^2 - cos(20 * pi * (x7 - 0.5)) + (x8 - 0.5)^2 - cos(20 * pi * (x8 - 0.5))
    + (x9 - 0.5)^2 - cos(20 * pi * (x9 - 0.5)) + (x10 - 0.5)^2 - cos(20 * pi * (x10 - 0.5)) +
    (x11 - 0.5)^2 - cos(20 * pi * (x11 - 0.5)) + (x12 - 0.5)^2 - cos(20 * pi * (x12 - 0.5)))
  f1: r * cos(x1 * pi / 2) * cos(x2 * pi / 2)
  f2: r * cos(x1 * pi / 2) * sin(x2 * pi / 2)
  f3: r * sin(x1 * pi / 2)
objectives:
  - minimize: f1
  - minimize: f2
  - minimize: f3

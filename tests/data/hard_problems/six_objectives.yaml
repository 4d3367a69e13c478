# Deb, Thiele, Laumanns and Zitzler (2002), problem 2, with six objectives.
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
  x11: [0, 1]
  x12: [0, 1]
formulas:
  r: >-
    1 + (x6 - 0.4)^2 + (x7 - 0.4)^2 + (x8 - 0.4)^2 + (x9 - 0.4)^2 + (x10 - 0.4)^2 + (x11 -
    0.4)^2 + (x12 - 0.4)^2
  f1: >-
    r * cos(x1 * pi / 2) * cos(x2 * pi / 2) * cos(x3 * pi / 2) * cos(x4 * pi / 2) * cos(x5 * pi
    / 2)
  f2: >-
    r * cos(x1 * pi / 2) * cos(x2 * pi / 2) * cos(x3 * pi / 2) * cos(x4 * pi / 2) * sin(x5 * pi
    / 2)
  f3: r * cos(x1 * pi / 2) * cos(x2 * pi / 2) * cos(x3 * pi / 2) * sin(x4 * pi / 2)
  f4: r * cos(x1 * pi / 2) * cos(x2 * pi / 2) * sin(x3 * pi / 2)
  f5: r * cos(x1 * pi / 2) * sin(x2 * pi / 2)
  f6: r * sin(x1 * pi / 2)
objectives:
  - minimize: f1
  - minimize: f2
  - minimize: f3
  - minimize: f4
  - minimize: f5
  - minimize: f6

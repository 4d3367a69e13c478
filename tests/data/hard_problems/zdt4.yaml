# Zitzler, Deb and Thiele (2000), problem 4, multimodal, with its optimum moved off the middle of the bounds.
variables:
  x1: [0, 1]
  x2: [-4.3, 5.4]
  x3: [-4.3, 5.4]
  x4: [-4.3, 5.4]
  x5: [-4.3, 5.4]
  x6: [-4.3, 5.4]
  x7: [-4.3, 5.4]
  x8: [-4.3, 5.4]
  x9: [-4.3, 5.4]
  x10: [-4.3, 5.4]
formulas:
  g: >-
    91 + x2^2 - 10 * cos(4 * pi * x2) + x3^2 - 10 * cos(4 * pi * x3) + x4^2 - 10 * cos(4 * pi *
    x4) + x5^2 - 10 * cos(4 * pi * x5) + x6^2 - 10 * cos(4 * pi * x6) + x7^2 - 10 * cos(4 * pi *
    x7) + x8^2 - 10 * cos(4 * pi * x8) + x9^2 - 10 * cos(4 * pi * x9) + x10^2 - 10 * cos(4 * pi
    * x10)
  f2: g * (1 - sqrt(x1 / g))
objectives:
  - minimize: x1
  - minimize: f2

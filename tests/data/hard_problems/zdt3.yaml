# Zitzler, Deb and Thiele (2000), problem 3: disconnected.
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
  x13: [0, 1]
  x14: [0, 1]
  x15: [0, 1]
  x16: [0, 1]
  x17: [0, 1]
  x18: [0, 1]
  x19: [0, 1]
  x20: [0, 1]
  x21: [0, 1]
  x22: [0, 1]
  x23: [0, 1]
  x24: [0, 1]
  x25: [0, 1]
  x26: [0, 1]
  x27: [0, 1]
  x28: [0, 1]
  x29: [0, 1]
  x30: [0, 1]
formulas:
  g: >-
    1 + 9 * (x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10 + x11 + x12 + x13 + x14 + x15 + x16 +
    x17 + x18 + x19 + x20 + x21 + x22 + x23 + x24 + x25 + x26 + x27 + x28 + x29 + x30) / 29
  f2: g * (1 - sqrt(x1 / g) - x1 / g * sin(10 * pi * x1))
objectives:
  - minimize: x1
  - minimize: f2

# An eighth of a sphere, reached only through an equality.
variables:
  x1: [0, 1]
  x2: [0, 1]
  x3: [0, 1]
  x4: [0, 1]
formulas:
  radius: x1^2 + x2^2 + x3^2 + (x4 - 0.3)^2
  f1: 1 - x1
  f2: 1 - x2
  f3: 1 - x3
objectives:
  - minimize: f1
  - minimize: f2
  - minimize: f3
constraints:
  - 1 <= radius <= 1

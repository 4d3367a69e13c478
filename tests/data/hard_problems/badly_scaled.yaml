# A quarter circle whose objectives differ by fifteen decades, with variables of any size.
variables:
  x1: [0, 1e-6]
  x2: [1e-6, 1000]
  x3: [-1e6, 1e6]
  x4: [1000, 1001]
formulas:
  r: 1 + log(x2 / 1e-3)^2 + ((x3 - 2000) / 1000)^2 + 100 * (x4 - 1000.3)^2
  f1: 1e9 * r * cos(x1 * 5e5 * pi)
  f2: 1 + 1e-6 * r * sin(x1 * 5e5 * pi)
objectives:
  - minimize: f1
  - minimize: f2

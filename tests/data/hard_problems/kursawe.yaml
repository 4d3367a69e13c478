# Kursawe (1991): disconnected, and not smooth.
variables:
  x1: [-5, 5]
  x2: [-5, 5]
  x3: [-5, 5]
formulas:
  f1: -10 * exp(-0.2 * sqrt(x1^2 + x2^2)) - 10 * exp(-0.2 * sqrt(x2^2 + x3^2))
  f2: abs(x1)^0.8 + 5 * sin(x1^3) + abs(x2)^0.8 + 5 * sin(x2^3) + abs(x3)^0.8 + 5 * sin(x3^3)
objectives:
  - minimize: f1
  - minimize: f2

# A study whose model is a program. Run it with --allow-command.
model:
  command: [python3, coil.py]     # no shell; paths count from this file
  inputs: {radius: m, turns: integer}
  outputs: {force: N, loss: W, mass: kg}
  timeout: 30 s                   # for one answer

variables:
  radius: [5 mm, 30 mm]
  turns: [2, 80]

objectives:
  - maximize: force
  - minimize: mass

constraints:
  - loss <= 1 W

search: {evaluations: 1000, front_size: 30}

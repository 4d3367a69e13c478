variables:
  radius: [20 mm, 80 mm]
  height: {min: 50 mm, max: 200 mm, step: 5 mm}
formulas:
  volume: pi * radius^2 * height
  area: 2 * pi * radius * (radius + height)
  waste: sqrt(radius - 25 mm)
objectives: [maximize: volume, minimize: area]
constraints: [waste >= 0, height >= radius]
search: {evaluations: 20, front_size: 5}

# Run it with the program that declares the model: plate_damper run study.yaml
model: plate_damper

parameters:
  gap: plate_thickness + 2 mm

variables:
  magnet_radius: [10 mm, 40 mm]
  magnet_thickness: [2 mm, 20 mm]
  plate_thickness: [1 mm, 8 mm]

objectives:
  - maximize: force
  - minimize: mass

constraints:
  - gap <= magnet_radius / 2      # so that little of the flux fringes

search: {evaluations: 2000, front_size: 30}

# A liquid-cooled retarder for a truck's drive line: as much torque at 1500 rpm as mass and coil
# power allow, with a stator wall that survives 3000 rpm.
#
# `fluxfront models eddy_current_retarder` lists every input with its default. The model's validity
# limits (yoke flux densities, wall temperature, tooth proportions, grid error) apply at both points
# without being named. Torque is usually good to 5 %; `fluxfront refine RUN` corrects the rest.
model: eddy_current_retarder

parameters:
  current: 100 A                  # the turns set the excitation; for another supply, rewind
  heat_transfer_coeff: 15000 W/(m^2*K)   # strong jet cooling, and the least certain input
  # bh_curve: steel.csv           # your own steel: two columns, H and B

variables:
  rotor_radius: [120 mm, 200 mm]
  air_gap: [0.8 mm, 2 mm]         # the search takes the least: set it to what the bearings allow
  teeth: [8, 24]                  # per ring
  tooth_ratio: [0.2, 0.55]
  tooth_height: [15 mm, 50 mm]
  tooth_length: [30 mm, 80 mm]
  coil_width: [25 mm, 80 mm]
  stator_thickness: [15 mm, 40 mm]
  hub_thickness: [20 mm, 70 mm]
  turns: [30, 160]

operating_points:
  rated: {speed: 1500 rpm}
  top: {speed: 3000 rpm}

objectives:
  - maximize: rated.torque
  - minimize: mass
  - minimize: rated.loss          # the coil's power, not the braking power
  # - minimize: top.wall_temperature

constraints:
  # The duty
  - rated.torque >= 400 N*m
  # The space, and the shaft through the hub
  - outer_diameter <= 0.45 m
  - bore_radius >= 40 mm
  # Stress and coolant drag are not modelled
  - top.tip_speed <= 100 m/s
  # For a liquid-cooled coil; otherwise about 6 A/mm^2
  - rated.current_density <= 16 A/mm^2

# Check the design that you choose with `fluxfront verify RUN --design ID`.
search: {evaluations: 10000, front_size: 100, seed: 1}

# A brake that stops a launcher's 50 kg carriage from 15 m/s, with the mover centred.
#
# `fluxfront models pm_linear_brake` lists every input with its default. The model's validity
# limits (section length, yoke saturation, demagnetisation) apply without being named.
model: pm_linear_brake

parameters:
  vehicle_mass: 50 kg               # without the magnets and yokes, which the model adds
  entry_speed: 15 m/s
  speed: 15 m/s                     # currents and ripple are found here; keep it at entry_speed

variables:
  # The mover
  pole_pitch: [25 mm, 80 mm]
  pole_groups: [2, 4]               # of four poles each
  side_magnet_ratio: [0.1, 0.5]
  magnet_width: [60 mm, 200 mm]
  magnet_thickness: [6 mm, 25 mm]
  yoke_thickness: [6 mm, 25 mm]
  air_gap: [1.5 mm, 5 mm]
  # The track
  coil_thickness: [2 mm, 10 mm]
  coil_side_ratio: [0.2, 0.45]
  straight_ratio: [0.7, 1.2]        # below 0.7 the model's force can be 10 % low
  turns: [10, 40]
  section_groups: [3, 8]            # of three coils each
  external_resistance: [0 ohm, 1 ohm]   # moves the peak of the force to a higher speed

# Do not add peak_deceleration: it mirrors the stopping distance, and rewards ballast.
objectives:
  - minimize: stopping_distance
  - minimize: mover_mass
  - minimize: track_copper_mass
  - maximize: efficiency            # mean over peak deceleration

constraints:
  # The duty
  - peak_deceleration <= 150 m/s^2  # jolts at the joints between sections add up to 35 %
  - stopping_distance <= 6 m
  - force_ripple <= 0.05
  # Building
  - min_clearance >= 2 mm
  - coil_window >= 8 mm             # twice the tightest radius that the wire can be wound to
  - peak_current <= 500 A           # what the terminals and resistors carry
  # Heat, for single stops. For sustained drag, hold current_density to 10 A/mm^2 instead.
  - coil_temperature_rise <= 3 K

search: {evaluations: 20000, front_size: 100, seed: 1}

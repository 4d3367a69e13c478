# The brake of pm_linear_brake.yaml, on a carriage that bounces, rolls, pitches and yaws. The
# tolerances are assumed: take yours from the guide rails. Every constraint and validity limit must
# hold when centred and at all 16 corners, and the longest stop is the one that counts.
model: pm_linear_brake

parameters:
  vehicle_mass: 50 kg               # without the magnets and yokes, which the model adds
  entry_speed: 15 m/s
  speed: 15 m/s                     # currents and ripple are found here; keep it at entry_speed

tolerances:                         # plus or minus, about the centred position
  vertical_offset: 0.3 mm
  roll: 0.2 deg
  pitch: 0.1 deg
  yaw: 2 deg

variables:
  # The mover
  pole_pitch: [30 mm, 80 mm]        # at most 100 coils to wind for each metre of track
  pole_groups: [2, 4]               # of four poles each
  side_magnet_ratio: [0.1, 0.55]
  magnet_width: [60 mm, 200 mm]
  magnet_thickness: [6 mm, 25 mm]
  yoke_thickness: [6 mm, 25 mm]     # at least 6 mm, assumed, for bolts and stiffness
  air_gap: [2 mm, 6 mm]
  # The track
  coil_thickness: [2 mm, 10 mm]     # at least 2 mm, assumed, for strength
  coil_side_ratio: [0.2, 0.45]
  straight_ratio: [0.7, 1.2]
  turns: [10, 40]
  section_groups: [3, 8]            # of three coils each
  external_resistance: [0 ohm, 1 ohm]   # moves the peak of the force to a higher speed

# Do not add peak_deceleration: it mirrors the stopping distance, and rewards ballast.
objectives:
  - minimize: highest(stopping_distance)
  - minimize: mover_mass
  - minimize: highest(track_copper_mass)

constraints:
  # The duty
  - instant_deceleration <= 150 m/s^2   # the jolts at the joints included
  - stopping_distance <= 6 m
  - force_ripple <= 0.05
  - mover_mass <= 30 kg             # more shortens the stop by only a few centimetres
  # Building
  - min_clearance >= 1.5 mm         # at the worst attitude
  - coil_window >= 12 mm            # twice the tightest radius that the wire can be wound to
  - peak_current <= 500 A           # what the terminals and resistors carry
  - entry_voltage <= 325 V          # the peak of a 230 V phase, so that mains insulation serves
  # Heat, for single stops. For sustained drag, hold current_density to 10 A/mm^2 instead.
  - coil_temperature_rise <= 3 K

search: {evaluations: 30000, front_size: 100, seed: 1}

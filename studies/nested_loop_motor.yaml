# A doubly-fed linear motor at 6 m/s, both windings on inverters: thrust and efficiency against the
# mass of the primary and of each metre of track.
#
# `fluxfront models nested_loop_motor` lists every input with its default. The model's validity
# limits (slot openings, flux densities, skin effect, frequencies) apply without being named.
model: nested_loop_motor

parameters:
  mode: sync_ac
  speed: 6 m/s
  pw_voltage: 42.43 V             # peak phase values. The turns set the flux, so these need not vary
  cw_voltage: 169.71 V
  air_gap: 8 mm                   # the mechanical clearance; as a variable it would only shrink
  slots: 48                       # a multiple of 6 times each number of pole pairs
  pw_pole_pairs: 2
  cw_pole_pairs: 4

variables:
  # The primary
  primary_length: [0.6 m, 1.2 m]
  core_width: [80 mm, 250 mm]
  slot_depth: [20 mm, 60 mm]
  yoke_height: [12 mm, 45 mm]
  slot_width_ratio: [0.4, 0.75]
  pw_slot_share: [0.25, 0.75]
  pw_turns: [10, 60]              # per coil
  cw_turns: [8, 50]
  # The track; for an existing one, move these to the parameters, with the length and the width
  loops_per_nest: [2, 6]
  bar_width_ratio: [0.2, 0.7]
  bar_height: [5 mm, 20 mm]
  secondary_yoke_height: [12 mm, 45 mm]
  # The drive. The power winding's frequency follows from the speed and this one
  cw_frequency: [15 Hz, 70 Hz]
  load_angle: [10 deg, 60 deg]

objectives:
  - maximize: thrust
  - maximize: efficiency
  - minimize: mass
  - minimize: secondary_mass_per_length
  # Cogging is not modelled: minimise thrust_ripple only with opening_gap_ratio <= 1.25.

constraints:
  # The duty, with a reserve before the motor falls out of step
  - thrust >= 100 N
  - pull_out_thrust >= 1.2 * thrust
  # Building; without it more loops are always better
  - narrowest_width >= 6 mm
  # Cooling by forced air. A loop is loaded only while the primary passes
  - pw_current_density <= 9 A/mm^2
  - cw_current_density <= 9 A/mm^2
  - heat_flux <= 20 kW/m^2
  - loop_current_density <= 12 A/mm^2

search: {evaluations: 100000, front_size: 100, seed: 1}

# One electrodynamic wheel that carries at least 2 kN, hovering and cruising at the same spin.
# The front trades lift against the heat in the track, the magnets' mass and the track's mass.
# `fluxfront models electrodynamic_wheel` lists every input and output.
model: electrodynamic_wheel

parameters:
  remanence: 1.25 T               # sintered NdFeB; a Halbach ring needs a high-coercivity grade
  conductivity: 2.57e7 S/m        # an aluminium alloy; for another metal, also set track_density
                                  # and track_specific_heat

variables:
  outer_radius: [50 mm, 150 mm]
  magnet_thickness: [8 mm, 60 mm]
  width: [50 mm, 400 mm]          # along the axis, which is the direction of travel
  pole_pairs: [1, 6]
  segments_per_pole_pair: [3, 8]
  air_gap: [8 mm, 20 mm]          # magnets to track; the sleeve takes part of it
  track_thickness: [4 mm, 30 mm]
  track_arc: [120 deg, 180 deg]   # beyond 180 deg the rotor cannot be lifted out
  rotor_speed: [500 rpm, 8000 rpm]

operating_points:
  hover: {speed: 0 m/s}
  cruise: {speed: 50 m/s}

formulas:
  magnets: pole_pairs * segments_per_pole_pair

objectives:
  - maximize: hover.lift
  - minimize: hover.loss          # not drag: spin takes drag to zero, and the shaft pays for it
  - minimize: mass                # the magnets alone
  - minimize: track_mass_per_length

constraints:
  # The duty. A constraint that names no point holds at both.
  - lift >= 2000 N
  - hover.lift_to_weight >= 10    # leaves lift for the hub, the motor and a payload
  - hover.guidance_ratio <= 0.3   # the side push, which a counter-rotating wheel must cancel
  # Building. Without these the search closes the gap and spins ever faster.
  - clearance >= 8 mm             # the gap that the sleeve leaves
  - rim_speed <= 100 m/s
  - inner_radius >= 25 mm         # room for a shaft
  - magnets <= 32
  # Cooling. The track heats while the wheel stands over it, so hovering lasts only seconds.
  - hover.track_heating_rate <= 25 K/s

search: {evaluations: 20000, front_size: 100, seed: 1}

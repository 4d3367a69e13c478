# A fail-safe brake for a ride car of 1.5 to 2 t: from 20 m/s to a walk, below 2 g, even with one
# row of magnets lost on a hot day. The front trades the cost of materials against the brake's length.
#
# Each row is a pair of magnet arrays on the car, astride a fin of its own on the track.
# Prices, gaps, temperatures and cooling are assumed: put in your own.
model: plate_brake

parameters:
  layout: fin
  yoke: steel
  yoke_material: steel_1010
  air_gap: 5 mm                     # on each side of the fin
  entry_speed: 20 m/s
  exit_speed: 1.5 m/s               # drag fades with speed; a friction brake holds the car
  speed: entry_speed
  g: 9.81 m/s^2
  vehicle_mass: car / working_rows  # what one row stops
  headway: 60 s                     # from one car to the next
  fin_cooling: 10 W/(m^2*K)         # still air

variables:
  rows: {min: 2, max: 4, integer: true}
  pattern: [alternating, halbach]
  magnet_material: [n42, n48h, n42sh]
  track_material: [aluminium_6061_t6, aluminium_6063_t5, aluminium_5083]
  pole_pitch: [30 mm, 200 mm]
  pole_pairs: [1, 10]
  pole_ratio: [0.4, 1]
  magnet_width: [40 mm, 250 mm]
  magnet_thickness: [6 mm, 40 mm]
  yoke_thickness: [5 mm, 50 mm]
  track_thickness: [4 mm, 15 mm]    # a thinner fin would bend
  track_overhang: [5 mm, 80 mm]

operating_points:
  empty: {car: 1500 kg, working_rows: rows, magnet_temperature: 0 degC, track_temperature: 0 degC}
  full: {car: 2000 kg, working_rows: rows}
  failed:
    car: 2025 kg                    # with the row that does nothing
    working_rows: rows - 1
    magnet_temperature: 60 degC
    track_temperature:              # after a day of cars, at the fin's hottest place
      solve: braking_force / headway == fin_cooling * track_cooling_area_per_length * (track_temperature - 40 degC)
      between: [40 degC, 200 degC]

formulas:
  braking_force: peak_deceleration * (vehicle_mass + mass)   # heat left in each metre of fin
  fin_temperature: failed.track_temperature + failed.track_temperature_rise
  length: failed.stopping_distance + array_length
  fin_mass: track_mass_per_length * length
  cost: rows * (80 * magnet_mass + 2 * yoke_mass + 8 * fin_mass) / 1 kg

objectives:
  - minimize: cost
  - minimize: length

constraints:
  - peak_deceleration <= 2 * g
  - fin_temperature <= 100 degC
  - length <= 45 m
  - cost <= 2600                    # beyond this, the last metre triples it
  # The car
  - rows * mass <= 100 kg
  - array_length <= 1.2 m
  - track_width <= 200 mm
  - empty.static_pull <= 20 kN      # what each bracket holds apart

search: {evaluations: 30000, front_size: 60, seed: 1}

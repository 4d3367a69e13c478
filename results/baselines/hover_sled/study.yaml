# Four magnet wheels that hold a 60 kg sled above a flat aluminium plate. The spin is solved for the
# weight, and the front trades the power at the shafts against the mass of wheels and motors.
#
# The wheels turn in opposite pairs, so their thrusts cancel. The hub's and the motor's masses and the
# temperatures are assumed: put in your own.
model: plate_wheel

parameters:
  speed: 0 m/s
  air_gap: 8 mm                     # magnets to plate; the sleeve takes part of it
  magnet_temperature: 50 degC
  track_material: aluminium_6101_t6
  track_temperature: 60 degC        # the plate warms under a sled that stays in one place
  track_thickness: 12 mm
  track_overhang: 150 mm
  wheels: 4
  sled: 60 kg
  rotor_speed:
    solve: wheels * lift == (sled + drive_mass) * 9.81 m/s^2
    between: [200 rpm, 12000 rpm]

variables:
  magnet_material: [n42, n48h, n42sh, n42uh]
  outer_radius: [25 mm, 150 mm]     # the room in the sled
  magnet_thickness: [5 mm, 60 mm]
  width: [30 mm, 250 mm]
  pole_pairs: [1, 8]

formulas:
  power: wheels * shaft_power
  # Hub and sleeve weigh a third of the magnets, and a motor gives 1.5 kW for each kilogram.
  drive_mass: wheels * (4 / 3 * magnet_mass + shaft_power / 1.5 kW/kg)

objectives:
  - minimize: power
  - minimize: drive_mass

constraints:
  - clearance >= 6 mm               # the gap that the sleeve leaves
  - rim_speed <= 80 m/s
  - inner_radius >= 20 mm           # room for a shaft
  - width_ratio <= 2.5              # a longer rotor would bend and whirl
  - track_heating_rate <= 10 K/s    # so it may stand still for some seconds

search: {evaluations: 10000, front_size: 60, seed: 1}

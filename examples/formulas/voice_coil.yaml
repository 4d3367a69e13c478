# A voice-coil actuator from formulas alone: a disc magnet in an iron cup drives flux across a
# radial gap, through a coil that overhangs the pole plate by the stroke.
# A lumped magnetic circuit is a first estimate. The leakage factor is assumed.
parameters:
  stroke: 8 mm
  clearance: 0.4 mm               # on each side of the coil
  remanence: 1.3 T
  leakage: 1.4                    # the magnet's flux over the gap's
  fill: 0.6
  resistivity: 2.1e-8 ohm*m       # copper at 80 degC
  iron_flux_density: 1.5 T        # the cup is sized for this
  cooling: 40 W/(m^2*K)

variables:
  magnet_radius: [8 mm, 40 mm]
  magnet_length: [3 mm, 25 mm]
  plate_thickness: [2 mm, 20 mm]
  coil_thickness: [0.5 mm, 6 mm]
  current_density: [1 A/mm^2, 25 A/mm^2]

formulas:
  gap: coil_thickness + 2 * clearance
  coil_radius: magnet_radius + gap / 2
  magnet_area: pi * magnet_radius^2
  gap_area: 2 * pi * coil_radius * plate_thickness
  gap_flux_density: remanence / (leakage * gap_area / magnet_area + 1.05 * gap / magnet_length)
  flux: leakage * gap_flux_density * gap_area
  coil_length: plate_thickness + stroke
  copper_volume: fill * 2 * pi * coil_radius * coil_thickness * coil_length
  force: gap_flux_density * current_density * fill * gap_area * coil_thickness
  loss: resistivity * current_density^2 * copper_volume
  temperature_rise: loss / (cooling * 4 * pi * coil_radius * coil_length)
  cup_volume: flux / iron_flux_density * (magnet_length + plate_thickness + coil_radius)
  mass: >-
    7500 kg/m^3 * magnet_area * magnet_length + 8960 kg/m^3 * copper_volume
    + 7850 kg/m^3 * (magnet_area * plate_thickness + cup_volume)

objectives:
  - maximize: force
  - minimize: mass
  - minimize: loss

constraints:
  - force >= 5 N
  - temperature_rise <= 60 K
  - flux / (2 * pi * magnet_radius * plate_thickness) <= iron_flux_density   # at the plate's rim
  - magnet_length >= stroke       # room for the coil inside the cup

search: {evaluations: 10000}

# A retarder that brings a 40 t truck down a 7 % slope at 50 km/h. The current is solved to hold the
# speed, and the temperatures of coolant and coil for a hill without end. The front trades the
# retarder's mass against the power that its coil takes.
#
# The truck, the cooling circuit and the heat transfer are assumed: put in your own.
model: eddy_current_retarder

parameters:
  steel_material: steel_1010        # for your own: materials: {ours: {like: steel_1010, bh_curve: steel.csv}}
  coil_material: copper
  turns: 100
  air_gap: 1.2 mm                   # what the bearings allow
  truck: 40 tonne
  road_speed: 50 km/h
  wheel_radius: 0.5 m
  axle_ratio: 3.4
  speed: road_speed / wheel_radius * axle_ratio
  air_temperature: 30 degC
  radiator: 6.5 kW/K                # heat for each kelvin by which the coolant enters above the air
  flow: 8 kg/s * 3600 J/(kg*K)      # water and glycol
  coil_cooling: 150 W/(m^2*K)       # through the insulation
  heat_transfer_coeff: 15000 W/(m^2*K)
  slope: 7 %

variables:
  rotor_radius: {min: 220 mm, max: 280 mm, default: 252 mm}
  teeth: {min: 8, max: 24, default: 14}
  tooth_ratio: {min: 0.25, max: 0.5, default: 0.36}
  tooth_height: {min: 30 mm, max: 80 mm, default: 55 mm}
  tooth_length: {min: 90 mm, max: 180 mm, default: 125 mm}
  coil_width: {min: 25 mm, max: 130 mm, default: 68 mm}
  stator_thickness: {min: 30 mm, max: 60 mm, default: 45 mm}
  hub_thickness: {min: 50 mm, max: 120 mm, default: 80 mm}
  top_current: {min: 50 A, max: 150 A, default: 82 A}

operating_points:
  descent:
    current: {solve: torque == needed, between: [1 A, 200 A]}
    coolant_temperature:            # the mean of inlet and outlet
      solve: braking_power + loss == radiator * (outlet_temperature - air_temperature)
      between: [30 degC, 150 degC]
    coil_temperature:
      solve: loss == coil_cooling * coil_cooling_area * (coil_temperature - coolant_temperature)
      between: [30 degC, 300 degC]
  reserve:                          # to slow down on the hill, and for the model's error
    current: top_current
    coolant_temperature: descent.coolant_temperature
    coil_temperature: descent.coil_temperature

formulas:
  needed: truck * 9.81 m/s^2 * (sin(atan(slope)) - 0.007) * wheel_radius / axle_ratio
  outlet_temperature: coolant_temperature + (braking_power + loss) / (2 * flow)

objectives:
  - minimize: mass
  - minimize: descent.loss

constraints:
  - reserve.torque >= 1.15 * needed
  - descent.outlet_temperature <= 105 degC
  - descent.coil_temperature <= 180 degC
  - coil_voltage <= 24 V
  - outer_diameter <= 600 mm
  - bore_radius >= 40 mm
  - mass <= 600 kg

search: {evaluations: 7000, front_size: 30, seed: 1}

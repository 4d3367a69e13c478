# The fastest pod in 150 m: a double-sided induction motor astride the web of an aluminium I-beam.
# The front trades the speed at the end of the run against the motor's mass.
#
# The pod, its drag, the gaps and the inverter are assumed: put in your own.
model: linear_induction_motor

parameters:
  topology: double_sided
  method: three_dimensional
  rail_material: aluminium_6061_t6
  rail_thickness: 0.313 in
  web_height: 106 mm                # a 5 in beam, less its flanges
  rail_overhang: (web_height - motor_width) / 2
  air_gap: 3 mm
  winding_material: copper
  wire_diameter: 22 AWG             # many strands, so that the wire can be wound
  core_material: m270_35a
  core_loss_factor: 1.5             # for cutting and the inverter's harmonics
  dc_voltage: 600 V                 # where it runs out, the current falls
  pod_mass: 250 kg
  slot_pitch: pole_pitch / (3 * slots_per_pole_phase)
  slot_width: slot_ratio * slot_pitch
  end_tooth_width: slot_pitch
  end_winding_angle: 30 deg

variables:
  current: {min: 100 A, max: 200 A, default: 200 A}   # the inverter gives 200 A
  pole_pitch: {min: 50 mm, max: 150 mm, default: 80 mm}
  pole_pairs: {min: 2, max: 8, default: 5}
  slots_per_pole_phase: {min: 2, max: 3, default: 3}
  coil_shortening: {min: 0, max: 2, default: 2}
  turns: {min: 2, max: 6, default: 3}
  parallel_wires: {min: 6, max: 24, default: 13}
  slot_ratio: {min: 0.4, max: 0.7, default: 0.55}
  slot_depth: {min: 8 mm, max: 30 mm, default: 12 mm}
  yoke_height: {min: 5 mm, max: 25 mm, default: 12 mm}
  motor_width: {min: 25 mm, max: 85 mm, default: 45 mm}
  slip_at_rest: {min: 20 Hz, max: 140 Hz, default: 65 Hz}   # the schedule of the slip frequency
  slip_at_40: {min: 20 Hz, max: 140 Hz, default: 55 Hz}     # at 40 m/s

missions:
  launch:
    states:
      speed: {start: 0 m/s, rate: (thrust - drag) / (pod_mass + mass)}
      distance: {start: 0 m, rate: speed}
      winding_temperature: {start: 40 degC, rate: winding_loss / winding_heat_capacity}
    inputs:
      frequency: speed / (2 * pole_pitch) + slip_at_rest + (slip_at_40 - slip_at_rest) * speed / 40 m/s
    until: distance >= 150 m
    within: 20 s

formulas:
  drag: 0.01 * (pod_mass + mass) * 9.81 m/s^2 + 0.1 kg/m * speed^2

objectives:
  - maximize: launch.speed
  - minimize: mass

constraints:
  - winding_temperature <= 150 degC
  - launch.speed >= 30 m/s
  - mass <= 25 kg                   # beyond this the inverter sets the speed
  - overall_width <= web_height - 6 mm
  - motor_length <= 1.5 m
  - slot_fill <= 0.45               # bare copper; round wire with its insulation
  - tooth_width >= 4 mm

search: {evaluations: 16000, front_size: 40, seed: 1}

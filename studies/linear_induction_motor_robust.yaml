# The motor of linear_induction_motor.yaml, for a gap that is only held to half a millimetre.
# Every constraint and validity limit must hold at 4.5, 5 and 5.5 mm, and the thrust and efficiency
# that count are the least of the three.
model: linear_induction_motor

parameters:
  topology: single_sided
  back_iron: solid                # 3 mm of mild steel, which conducts and saturates
  current: 15 A                   # RMS per phase: what the inverter gives
  air_gap: 5 mm

tolerances:
  air_gap: 0.5 mm                 # plus or minus, as on the paper's test bench

variables:
  pole_pitch: [30 mm, 150 mm]
  pole_pairs: [1, 8]
  slots_per_pole_phase: [1, 4]
  coil_shortening: [0, 4]         # in slots
  turns: [1, 30]                  # per coil
  wire_diameter: [0.8 mm, 2 mm]   # for stock sizes: {values: [0.8 mm, 1.12 mm, 1.6 mm]}
  slot_width: [3 mm, 15 mm]
  slot_depth: [3 mm, 30 mm]
  yoke_height: [1 mm, 15 mm]
  motor_width: [15 mm, 180 mm]
  rail_thickness: [0.5 mm, 3 mm]  # for an existing track, move it to the parameters
  cruise_slip: {min: 0.05, max: 0.45, default: 0.15}

operating_points:
  start: {speed: 0 m/s, frequency: 50 Hz}   # at a fixed current the iron's flux is highest here
  cruise: {speed: 100 m/s, slip: cruise_slip}

objectives:
  - maximize: lowest(cruise.thrust)
  - maximize: lowest(cruise.efficiency)
  - minimize: mass

constraints:
  # The duty
  - start.thrust >= 5 N
  - cruise.thrust >= 4 N
  # The carriage
  - motor_length <= 0.8 m
  - overall_width <= 0.2 m        # over the end windings
  - mass <= 15 kg
  # The inverter
  - cruise.phase_voltage <= 230 V
  - cruise.supply_frequency <= 1500 Hz
  # Building
  - tooth_width >= 3 mm
  - slot_fill <= 0.45             # bare copper; round wire with its insulation
  # Cooling by forced air, at both points
  - current_density <= 8 A/mm^2
  - winding_heat_flux <= 8 kW/m^2

search: {evaluations: 30000, front_size: 100, seed: 1}

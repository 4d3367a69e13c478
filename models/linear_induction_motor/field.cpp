#include "models/linear_induction_motor/field.hpp"

#include "models/linear_induction_motor/iron_strip.hpp"
#include "models/linear_induction_motor/slots.hpp"

namespace fluxfront::linear_induction_motor {
namespace {

// The share of each wave that is long enough to feel the ends of the iron.
Reals long_wave_share(const Machine& machine, const WaveGrid& grid) {
  const Reals relative = grid.positive_wavenumbers() / (2.5 * machine.fundamental_wavenumber);
  return mirrored<Reals>((-relative.square().cube().min(deepest_decay)).exp());
}

// Long waves see a smooth strip of finite length, set back from the tooth faces. Short waves, the
// belt and slot harmonics, are local: they see endless iron at the true gap.
GapField finite_primary_field(const Machine& machine, const WaveGrid& grid,
                              const Phasors& reflection, const Phasors& currents) {
  const Reals long_share = long_wave_share(machine, grid);
  const Reals potential_per_current = mu0 / grid.wavenumbers().abs();
  const MouthSpectra mouth = mouth_spectra(machine, grid);
  const Complex setback = face_setback(machine);

  const Phasors long_decay = grid.decay(machine.air_gap + setback);
  const Phasors long_echo = reflection * long_decay.square();
  const Phasors long_currents = long_share * currents;
  const StripFlux strip = solve_strip(machine, grid, long_echo, long_currents);
  const Phasors long_wave = 0.5 * (strip.spectrum + potential_per_current * long_currents);
  const Phasors long_potential = (1 + long_echo) * long_wave;

  // The long waves' flux dips into each slot, which acts as a dipole of current in its mouth.
  const Phasors dipoles =
      machine.slot_pitch / mu0 * setback * grid.gather(mouth.odd * long_potential);
  const Phasors dipole_currents = mouth.odd * grid.spread(dipoles);

  const Phasors short_decay = grid.decay(machine.air_gap);
  const Phasors short_echo = reflection * short_decay.square();
  const Reals short_gain = (1 - long_share) * potential_per_current;
  const Phasors short_wave =
      short_gain * (mouth.even * currents + dipole_currents) / (1 - short_echo);
  // The setback already holds the dipoles' own potential.
  const Phasors short_potential =
      grid.gather(mouth.even * ((1 + short_echo) * short_wave - short_gain * dipole_currents));

  return {.incident = long_wave * long_decay + short_wave * short_decay,
          .mouth_potential = grid.gather(long_potential) + short_potential,
          .yoke_flux = strip.at_slots + short_potential};
}

// The paper's primary: endless smooth iron at Carter's gap, with each slot's current in its mouth.
GapField endless_primary_field(const Machine& machine, const WaveGrid& grid,
                               const Phasors& reflection, const Phasors& currents) {
  const Reals half_mouth = grid.positive_wavenumbers() * (machine.slot_width / 2);
  const Reals mouth = mirrored<Reals>(half_mouth.sin() / half_mouth);
  const Phasors decay = grid.decay(machine.carter_gap);
  const Phasors echo = reflection * decay.square();
  const Phasors wave = mu0 * mouth / grid.wavenumbers().abs() * currents / (1 - echo);
  const Phasors potential = grid.gather(mouth * (1 + echo) * wave);
  return {.incident = wave * decay, .mouth_potential = potential, .yoke_flux = potential};
}

}  // namespace

Field::Field(const Machine& machine)
    : currents(slot_currents(machine)),
      grid(machine, discretise(machine).period_in_slots),
      rail(rail_response(machine, grid.wavenumbers())),
      gap((machine.method == Method::paper ? endless_primary_field : finite_primary_field)(
          machine, grid, rail.reflection, grid.spread(currents.total()))) {}

}  // namespace fluxfront::linear_induction_motor

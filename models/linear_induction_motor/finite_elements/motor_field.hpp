#pragma once

#include <memory>

#include "models/linear_induction_motor/finite_elements/primary.hpp"
#include "models/linear_induction_motor/finite_elements/track.hpp"
#include "models/linear_induction_motor/inverter.hpp"

namespace fluxfront::linear_induction_motor::elements {

/// The primary and the track solved together, with the saturation of both and the current that the
/// inverter can drive.
class MotorField {
 public:
  /// Solves, or throws FieldFailure. The arguments outlive the field.
  MotorField(const Machine& machine, Mesh mesh, FieldTools& tools);

  [[nodiscard]] const Grid& grid() const { return grid_; }
  [[nodiscard]] const Primary& primary() const { return primary_; }
  [[nodiscard]] const Supplied& supplied() const { return supplied_; }
  /// The peak in each cell of the primary's iron, at 1 A.
  [[nodiscard]] const Reals& core_flux_densities() const { return flux_densities_; }
  /// Of the rail's currents, at 1 A.
  [[nodiscard]] const Sheet& stream_function() const { return stream_; }

 private:
  [[nodiscard]] Sheet top_of(const Phasors& potential) const;
  void add_on_top(const Sheet& flux, Phasors& outflow) const;
  void set_permeabilities(const Reals& permeabilities);
  /// Lowers the residual by the factor `reduction`, but no further than the mesh's tolerance.
  void solve_linear(double reduction);
  void find_totals();
  void find_core_loss();
  void saturate();
  void finish();

  const Machine& machine_;
  FieldTools& tools_;
  std::optional<field::Permeability> steel_;
  std::optional<field::Permeability> laminations_;
  Grid grid_;
  Primary primary_;
  Track track_;
  Reals permeabilities_;
  std::unique_ptr<PlaneMultigrid> multigrid_;
  Phasors potential_;
  Sheet polarised_;
  Reals flux_densities_;
  /// The size of the integral of conj(H) B, over mu0 and half the width.
  double energy_ = 0;
  Supplied supplied_;
  Sheet stream_;
};

}  // namespace fluxfront::linear_induction_motor::elements

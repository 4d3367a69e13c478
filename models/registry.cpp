#include "fluxfront/registry.hpp"

#if __has_include("models/linear_induction_motor/model.hpp")
#include "models/linear_induction_motor/model.hpp"
#endif
#if __has_include("models/pm_linear_brake/model.hpp")
#include "models/pm_linear_brake/model.hpp"
#endif
#if __has_include("models/electrodynamic_wheel/model.hpp")
#include "models/electrodynamic_wheel/model.hpp"
#endif
#if __has_include("models/nested_loop_motor/model.hpp")
#include "models/nested_loop_motor/model.hpp"
#endif
#if __has_include("models/eddy_current_retarder/model.hpp")
#include "models/eddy_current_retarder/model.hpp"
#endif

namespace fluxfront {

Registry built_in_models() {
  return {
#if __has_include("models/linear_induction_motor/model.hpp")
    linear_induction_motor::model(),
#endif
#if __has_include("models/pm_linear_brake/model.hpp")
        pm_linear_brake::model(),
#endif
#if __has_include("models/electrodynamic_wheel/model.hpp")
        electrodynamic_wheel::model(),
#endif
#if __has_include("models/nested_loop_motor/model.hpp")
        nested_loop_motor::model(),
#endif
#if __has_include("models/eddy_current_retarder/model.hpp")
        eddy_current_retarder::model(),
#endif
  };
}

}  // namespace fluxfront

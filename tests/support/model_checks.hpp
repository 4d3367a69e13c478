#pragma once

#include "fluxfront/model.hpp"

namespace fluxfront::testing {

/// Checks every case in tests/data/reference/<model>.json.
void check_reference_cases(const Model& model);

/// Checks what every model promises, on `designs` seeded random inputs across its ranges.
void check_conformance(const Model& model, int designs);

}  // namespace fluxfront::testing

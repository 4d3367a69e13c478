#pragma once

namespace fluxfront {

/// The widest instructions that the models were built for. Last bits may differ between sets.
const char* instruction_set();

}  // namespace fluxfront

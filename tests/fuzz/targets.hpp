#pragma once

#include <string>

namespace fluxfront::testing {

/// Gives `bytes` to one of our parsers: "quantity", "formula", "study", "table" or "journal".
/// True if it accepts them, false if it refuses them as bad input; all else is a bug.
bool fuzz(const std::string& target, const std::string& bytes);

}  // namespace fluxfront::testing

#pragma once

#include <string>

namespace fluxfront::testing {

/// The full path of a file in the checkout.
std::string source_path(const std::string& relative);

/// The full path of a file in the build folder.
std::string build_path(const std::string& relative);

}  // namespace fluxfront::testing

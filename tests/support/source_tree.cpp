#include "tests/support/source_tree.hpp"

namespace fluxfront::testing {

std::string source_path(const std::string& relative) { return SOURCE_ROOT "/" + relative; }

std::string build_path(const std::string& relative) { return BUILD_ROOT "/" + relative; }

}  // namespace fluxfront::testing

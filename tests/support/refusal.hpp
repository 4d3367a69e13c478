#pragma once

#include <boost/test/unit_test.hpp>
#include <functional>

#include "problems/diagnostics.hpp"

namespace fluxfront::testing {

/// The message of the BadInput that `step` throws; empty if it throws none.
inline std::string refusal_of(const std::function<void()>& step) {
  try {
    step();
  } catch (const BadInput& bad) {
    return bad.what();
  }
  return "";
}

inline void check_refused(const std::function<void()>& step, const std::string& words) {
  const std::string message = refusal_of(step);
  BOOST_TEST((message.find(words) != std::string::npos),
             "expected \"" << words << "\" in \"" << message << '"');
}

}  // namespace fluxfront::testing

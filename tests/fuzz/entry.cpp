#include <cstdint>
#include <cstdlib>

#include "tests/fuzz/targets.hpp"

// libFuzzer's entry point. scripts/fuzz names the target.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const target = std::getenv("FLUXFRONT_FUZZ_TARGET");
  fluxfront::testing::fuzz(target != nullptr ? target : "study", std::string(data, data + size));
  return 0;
}

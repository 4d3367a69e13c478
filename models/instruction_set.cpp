#include "models/instruction_set.hpp"

namespace fluxfront {

const char* instruction_set() {
#if defined(__AVX512F__)
  return "x86-64 AVX-512";
#elif defined(__AVX2__)
  return "x86-64 AVX2";
#elif defined(__AVX__)
  return "x86-64 AVX";
#elif defined(__x86_64__)
  return "x86-64 SSE";
#elif defined(__aarch64__)
  return "AArch64";
#else
  return "other";
#endif
}

}  // namespace fluxfront

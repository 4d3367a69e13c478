#pragma once

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/common_interface_defs.h>
#endif

#include <boost/context/fiber.hpp>
#include <boost/context/fixedsize_stack.hpp>

// AddressSanitizer must be told of each change of stack, or an exception on a fiber looks like an
// overflow. Debian's Boost.Context does not tell it.
namespace fluxfront::automatic {

struct StackSpan {
  const void* bottom = nullptr;
  std::size_t size = 0;
};

/// Allocates a fiber's stack, and notes where it lies.
struct FiberStack {
  /// Ten times what a job uses, yet small enough for malloc to recycle it without a system call.
  static constexpr std::size_t bytes = std::size_t{120} * 1024;

  StackSpan* noted = nullptr;

  [[nodiscard]] boost::context::stack_context allocate() const {
    const boost::context::stack_context stack = boost::context::fixedsize_stack(bytes).allocate();
    *noted = {static_cast<const char*>(stack.sp) - stack.size, stack.size};
    return stack;
  }

  static void deallocate(boost::context::stack_context& stack) noexcept {
    boost::context::fixedsize_stack(bytes).deallocate(stack);
  }
};

#ifdef __SANITIZE_ADDRESS__
/// `state` is null if the present stack is left for good.
inline void announce_leaving(void** state, const StackSpan& to) {
  __sanitizer_start_switch_fiber(state, to.bottom, to.size);
}
inline void announce_arrival(void* state, StackSpan& from) {
  __sanitizer_finish_switch_fiber(state, &from.bottom, &from.size);
}
#else
inline void announce_leaving(void** /*state*/, const StackSpan& /*to*/) {}
inline void announce_arrival(void* /*state*/, StackSpan& /*from*/) {}
#endif

/// Runs `other` until it switches back, and updates it and its `stack`.
inline void switch_to(boost::context::fiber& other, StackSpan& stack) {
  void* state = nullptr;
  announce_leaving(&state, stack);
  other = std::move(other).resume();
  announce_arrival(state, stack);
}

}  // namespace fluxfront::automatic

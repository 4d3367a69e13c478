#pragma once

namespace fluxfront {

/// Stops the C library from handing a solver's memory back to the system after every design.
/// Faulting it in again takes longer than the physics. Cheap to call before each solution.
void keep_freed_memory_for_reuse();

}  // namespace fluxfront

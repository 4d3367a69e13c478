#include "optimizer/cli/commands.hpp"

namespace fluxfront {

std::vector<Command> all_commands() {
  return {
      run_command(),       resume_command(), check_command(),         models_command(),
      materials_command(), eval_command(),   sweep_command(),         show_command(),
      compare_command(),   report_command(), sensitivity_command(),   verify_command(),
      refine_command(),    export_command(), baseline_save_command(), baseline_check_command(),
  };
}

}  // namespace fluxfront

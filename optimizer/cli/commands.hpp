#pragma once

#include "optimizer/cli/command.hpp"

// The folder commands/ defines these, related ones in one file.
namespace fluxfront {

Command run_command();
Command resume_command();
Command check_command();
Command models_command();
Command materials_command();
Command eval_command();
Command sweep_command();
Command show_command();
Command compare_command();
Command report_command();
Command sensitivity_command();
Command verify_command();
Command refine_command();
Command export_command();
Command baseline_save_command();
Command baseline_check_command();

}  // namespace fluxfront

// Run by the build: fluxfront_manual MAN_PAGE COMPLETION writes those two files.

#include <fstream>

#include "optimizer/cli/manual/manual.hpp"

int main(int argc, char** argv) {
  if (argc != 3) {
    return 2;
  }
  const auto commands = fluxfront::all_commands();
  const auto models = fluxfront::built_in_models();
  std::ofstream page(argv[1]);
  std::ofstream completion(argv[2]);
  page << fluxfront::man_page(commands, models) << std::flush;
  completion << fluxfront::bash_completion(commands, models) << std::flush;
  return page && completion ? 0 : 3;
}

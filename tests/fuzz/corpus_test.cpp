#include <boost/test/unit_test.hpp>
#include <filesystem>

#include "optimizer/text/files.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/source_tree.hpp"

namespace fluxfront::testing {

// A file whose name starts with "bad" is refused, and any other is accepted.
BOOST_AUTO_TEST_CASE(the_seeds_and_what_fuzzing_found_are_handled) {
  for (const std::string target : {"quantity", "formula", "study", "table", "journal"}) {
    for (const auto& entry :
         std::filesystem::directory_iterator(source_path("tests/data/fuzz/" + target))) {
      BOOST_TEST_INFO_SCOPE(entry.path());
      BOOST_TEST(fuzz(target, read_file(entry.path(), 100'000)) !=
                 entry.path().filename().string().starts_with("bad"));
    }
  }
}

}  // namespace fluxfront::testing

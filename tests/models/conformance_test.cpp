#include <boost/test/unit_test.hpp>

#include "fluxfront/registry.hpp"
#include "tests/support/model_checks.hpp"

namespace fluxfront {

BOOST_AUTO_TEST_CASE(every_model_conforms) {
  BOOST_TEST(built_in_models().size() >= 5U);
  for (const auto& model : built_in_models()) {
    BOOST_TEST_INFO_SCOPE(model->info().name);
    testing::check_conformance(*model, 120);
  }
}

BOOST_AUTO_TEST_CASE(every_model_meets_its_reference_cases) {
  for (const auto& model : built_in_models()) {
    testing::check_reference_cases(*model);
  }
}

}  // namespace fluxfront

#define BOOST_TEST_MODULE fluxfront
#include <boost/test/unit_test.hpp>

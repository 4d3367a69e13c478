#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "fluxfront/table.hpp"

// Solving a device's field by finite elements, to check its model.
namespace fluxfront {

/// The results are those of the fine mesh. Their change from the coarse one estimates their error.
enum class Mesh { coarse, fine };

/// There is no trustworthy solution. The text says why, in a sentence.
class FieldFailure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An empty folder, and the programs that run in it. Any function may throw to end the solve.
class FieldTools {
 public:
  enum class Program { gmsh, getdp };

  virtual ~FieldTools() = default;

  virtual void write(const std::string& name, const std::string& content) = 0;
  virtual std::string read(const std::string& name) = 0;

  /// Gives what the program printed. Throws FieldFailure if it failed or reported an error.
  virtual std::string run(Program program, const std::vector<std::string>& arguments) = 0;

  /// Long work of one's own calls this every second or so, and can then be interrupted.
  virtual void check_stop() = 0;
};

/// One of the model's outputs, from the field.
struct FieldValue {
  std::string name;
  double value = 0;
  /// For an output that can pass through 0: the size that its error is a fraction of when the
  /// output is smaller, such as the whole force for one component.
  double scale = 0;
  /// What it has in common with the model or leaves out, in a few words. Empty for nothing.
  std::string caveat;
};

struct FieldSolution {
  /// In a few words: "3-D, nonlinear, moving stator".
  std::string method;
  /// Every output that the field changes, derived ones such as efficiency too.
  std::vector<FieldValue> outputs;
  /// The field on a plane: two evenly spaced axes, and one column.
  Table picture;
};

}  // namespace fluxfront

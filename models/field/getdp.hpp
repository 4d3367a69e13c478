#pragma once

#include <map>
#include <string>
#include <vector>

#include "fluxfront/field.hpp"

// What every formulation for Gmsh and GetDP needs.
namespace fluxfront::field {

/// Numbers and lists for a .geo and a .pro file, which both include them.
class Parameters {
 public:
  Parameters& set(const std::string& name, double value);
  Parameters& set(const std::string& name, const std::vector<double>& list);

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
};

/// Writes a .geo or .pro file that is compiled in from models/.
void write_formulation(FieldTools& tools, const std::string& file);

/// Writes `name`.inc, `name`.geo and `name`.pro, and meshes into `name`.msh.
void make_mesh(FieldTools& tools, const std::string& name, const Parameters& parameters,
               int dimensions);

enum class Matrix { general, symmetric };

/// Runs the resolution "Run" of `name`.pro, and gives what it printed.
std::string run_getdp(FieldTools& tools, const std::string& name, Matrix matrix = Matrix::general);

/// The numbers after `marker`, for each line that has it. Throws FieldFailure if there is no such
/// line, or a word on one is not a finite number.
std::vector<std::vector<double>> printed_rows(const std::string& printed,
                                              const std::string& marker);

/// The last line of the form "RESULT name value name value". Throws FieldFailure as above, and if
/// "converged" is among the names and is 0.
std::map<std::string, double> printed_result(const std::string& printed);

/// The last number on each line of a file that GetDP printed with "Format Table" or "SimpleTable".
/// Throws FieldFailure unless there are `count`, all finite.
std::vector<double> sampled_values(const std::string& file, std::size_t count);

/// A `FieldSolution::picture`. `quantity` has a value for each pair, the second axis running
/// fastest, as GetDP's OnGrid prints them.
Table picture(const Column& first, const Column& second, Column quantity);

}  // namespace fluxfront::field

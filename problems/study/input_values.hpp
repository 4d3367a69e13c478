#pragma once

#include "fluxfront/model.hpp"
#include "problems/study/study_text.hpp"
#include "problems/study/variable.hpp"

// Reads what a study gives for a model's inputs. All of these throw BadInput.
namespace fluxfront {

/// `value` as the model will take it. The error suggests the unit that may have been meant.
double checked_input(const InputInfo& input, double value, const Text& written);

/// The index of a choice.
double read_choice(const InputInfo& input, const Text& written);

/// A number with its unit, or a choice, checked against the input's range.
double read_input(const InputInfo& input, const Text& written);

/// For a variable of the study's own that is given to an input as it is.
void check_variable_suits(const InputInfo& input, const Variable& variable, const Text& written);

std::vector<double> read_list(const InputInfo& input, const Setting& setting);

/// `input` is null for a study's own variable; otherwise `model_default` is its default.
Variable read_variable(const VariableText& text, const InputInfo* input, double model_default);

}  // namespace fluxfront

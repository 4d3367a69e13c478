#pragma once

#include "optimizer/cli/command.hpp"

// Options of the commands that look at designs, and checks on them.
namespace fluxfront {

inline const Option target_operand{"TARGET", "", "A model, a study file or a run folder", false,
                                   true};
inline const Option sample_seed_option{"--seed", "N", "Draw other samples (default: 1)"};
inline const Option plot_file_option{"--plot", "FILE.svg", "Also draw the result into this file"};

/// The file that --plot names. Ask before the work is done: it throws BadInput unless the name ends
/// in .svg and its folder exists.
std::optional<Path> plot_file(const Invocation& call);

/// What a plot's title calls the design `id` of TARGET; 0 stands for the default design.
std::string target_title(const Invocation& call, std::size_t id);

/// That of --tolerance, or `usual`. Throws BadInput.
double tolerance_option(const Invocation& call, double usual);

/// The place in `Study::points` of the one that --point names. Throws BadInput.
std::optional<std::size_t> point_option(const Invocation& call, const Study& study);

/// Throws BadInput if both options were given.
void refuse_together(const Invocation& call, const std::string& one, const std::string& other);

/// Throws BadInput if `option` was given without `needed`.
void require_with(const Invocation& call, const std::string& option, const std::string& needed);

}  // namespace fluxfront

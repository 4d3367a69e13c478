#pragma once

#include <string>
#include <string_view>

#include "problems/diagnostics.hpp"

namespace fluxfront {

/// A text file's bytes as UTF-8 with "\n" for line ends and plain spaces for no-break ones.
/// Reads UTF-8, UTF-16 and UTF-32 and, with a warning, Windows-1252. Throws BadInput.
std::string decode_text(std::string_view bytes, const std::string& source,
                        Diagnostics& diagnostics);

}  // namespace fluxfront

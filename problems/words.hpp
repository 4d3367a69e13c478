#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fluxfront {

/// Lower case for ASCII letters, whatever the locale.
std::string lower_case(std::string_view text);

std::string_view trimmed(std::string_view text);

std::string replace_all(std::string text, std::string_view from, std::string_view to);

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// How many characters UTF-8 text has.
std::size_t character_count(std::string_view text);

/// In double quotes, shortened if long, and without control characters.
std::string in_quotes(std::string_view text);

/// A word as a POSIX shell would need it.
std::string shell_word(const std::string& word);

/// "a, b or c", with `last` for "or".
std::string listed(const std::vector<std::string>& words, std::string_view last = "or");

/// "1 design", "2 designs".
std::string counted(std::size_t count, std::string_view noun);

/// The place of `word` in `words`: of its exact spelling, or else of the only one that differs
/// from it in letter case alone.
std::optional<std::size_t> find_word(const std::vector<std::string>& words, std::string_view word);

/// ` Did you mean "x"?` for the likeliest of `words`; else lists them if they are few; else
/// `otherwise`.
std::string suggestion(std::string_view word, const std::vector<std::string>& words,
                       std::string_view otherwise = "");

template <typename Items>
std::vector<std::string> names_of(const Items& items) {
  std::vector<std::string> names;
  names.reserve(items.size());
  for (const auto& item : items) {
    names.emplace_back(item.name);
  }
  return names;
}

}  // namespace fluxfront

#include "tests/support/workspace.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <boost/test/unit_test.hpp>
#include <boost/tokenizer.hpp>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "tests/support/source_tree.hpp"

namespace fluxfront::testing {

CsvRecords csv_records(const std::string& text) {
  using Separator = boost::escaped_list_separator<char>;
  std::istringstream lines(text);
  std::vector<std::string> header;
  CsvRecords records;
  for (std::string line; std::getline(lines, line);) {
    const boost::tokenizer<Separator> tokens(line, Separator("", ",", "\""));
    const std::vector<std::string> cells(tokens.begin(), tokens.end());
    if (header.empty()) {
      header = cells;
      continue;
    }
    BOOST_TEST_REQUIRE(cells.size() == header.size());
    records.emplace_back();
    for (std::size_t i = 0; i < cells.size(); ++i) {
      records.back()[header[i]] = cells[i];
    }
  }
  return records;
}

bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

Workspace::Workspace() : root_(std::filesystem::temp_directory_path() / "fluxfront-test-XXXXXX") {
  BOOST_REQUIRE(::mkdtemp(root_.data()) != nullptr);
}

Workspace::~Workspace() {
  std::error_code ignored;
  std::filesystem::remove_all(root_, ignored);
}

bool Workspace::exists(const std::string& name) const {
  return std::filesystem::exists(path(name));
}

std::string Workspace::read(const std::string& name) const {
  const std::ifstream file(path(name), std::ios::binary);
  BOOST_TEST_REQUIRE(file.is_open(), name << " is missing");
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

void Workspace::write(const std::string& name, const std::string& content) const {
  std::filesystem::create_directories(std::filesystem::path(path(name)).parent_path());
  std::ofstream(path(name), std::ios::binary) << content;
}

void Workspace::edit(const std::string& name, const std::string& from,
                     const std::string& to) const {
  std::string content = read(name);
  BOOST_TEST_REQUIRE(contains(content, from), name << " lacks " << from);
  write(name, content.replace(content.find(from), from.size(), to));
}

pid_t Workspace::start(const std::string& line) const {
  const std::string script = "cd '" + root_ + "' && export SOURCE='" + source_path("") +
                             "' PATH='" + build_path("") +
                             "':/usr/bin:$PATH && exec </dev/null >.out$$ 2>.err$$; " + line;
  const std::array<const char*, 4> arguments{"bash", "-c", script.c_str(), nullptr};
  pid_t process = 0;
  BOOST_REQUIRE(::posix_spawnp(&process, "bash", nullptr, nullptr,
                               const_cast<char**>(arguments.data()), environ) == 0);
  return process;
}

Outcome Workspace::wait(pid_t process) const {
  int status = 0;
  ::waitpid(process, &status, 0);
  const auto output = [&](const std::string& name) {
    return exists(name + std::to_string(process)) ? read(name + std::to_string(process)) : "";
  };
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), output(".out"),
          output(".err")};
}

Outcome Workspace::shell(const std::string& line) const { return wait(start(line)); }

std::string Workspace::must(const std::string& line) const {
  const Outcome outcome = shell(line);
  BOOST_TEST_REQUIRE(outcome.status == 0, line << " gave " << outcome.status << ":\n"
                                               << outcome.out << outcome.err);
  return outcome.out;
}

}  // namespace fluxfront::testing

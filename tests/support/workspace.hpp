#pragma once

#include <sys/types.h>

#include <map>
#include <string>
#include <vector>

namespace fluxfront::testing {

struct Outcome {
  /// The exit status, or 128 and the signal.
  int status = 0;
  std::string out;
  std::string err;
};

/// A CSV file's rows, each by the header's names.
using CsvRecords = std::vector<std::map<std::string, std::string>>;

CsvRecords csv_records(const std::string& text);

bool contains(const std::string& text, const std::string& part);

/// A scratch folder in which a test works as a user would. It is removed afterwards.
class Workspace {
 public:
  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  [[nodiscard]] std::string path(const std::string& name) const { return root_ + "/" + name; }
  [[nodiscard]] bool exists(const std::string& name) const;
  [[nodiscard]] std::string read(const std::string& name) const;
  void write(const std::string& name, const std::string& content) const;

  /// Replaces the first `from` in a file; the test fails if there is none.
  void edit(const std::string& name, const std::string& from, const std::string& to) const;

  /// Runs a line of bash here. `fluxfront` is the built program, and $SOURCE the checkout.
  Outcome shell(const std::string& line) const;

  /// As `shell`, ending the test unless the status is 0. Gives the standard output.
  std::string must(const std::string& line) const;

  /// Starts a line without waiting for it; begin it with `exec` to be able to signal it.
  [[nodiscard]] pid_t start(const std::string& line) const;
  Outcome wait(pid_t process) const;

 private:
  std::string root_;
};

}  // namespace fluxfront::testing

#include "optimizer/store/run_record.hpp"

#include <fmt/format.h>

#include "optimizer/study_file/sections.hpp"
#include "optimizer/text/json.hpp"
#include "problems/limits.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

const std::vector<std::string> convergence_names{"converged", "gaining", "early", "failing",
                                                 "in_doubt"};
const std::vector<std::string> ending_names{"running",      "interrupted", "failed",
                                            "budget_spent", "converged",   "exhausted",
                                            "time_limit",   "cut_short"};

template <typename Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

Json legs_json(const std::vector<Leg>& legs) {
  Json list = Json::array();
  for (const Leg& leg : legs) {
    // One line of ids, where a list would take a line for each.
    std::string ids;
    for (const std::size_t id : leg.front) {
      ids += (ids.empty() ? "" : " ") + std::to_string(id);
    }
    list.push_back({{"evaluations", leg.budget},
                    {"stop_reason", ending_name(leg.ending)},
                    {"stopped_at", leg.evaluations},
                    {"last_id", leg.last_id},
                    {"seconds", leg.seconds},
                    {"front_ids", ids},
                    {"turns_taken", leg.turns_taken}});
  }
  return list;
}

void add_tally(const Tally& tally, Json& json) {
  json["failures"] = Json::array();
  for (const FailureCount& failure : tally.failures) {
    json["failures"].push_back(
        {{"reason", failure.reason}, {"count", failure.count}, {"example", failure.example}});
  }
  if (tally.nearest_id == 0) {
    return;
  }
  json["nearest"] = {{"id", tally.nearest_id}, {"design", tally.nearest}};
  json["blocking_constraints"] = Json::array();
  for (const Obstacle& obstacle : tally.obstacles) {
    json["blocking_constraints"].push_back({{"constraint", obstacle.constraint},
                                            {"share_violating", obstacle.share_violating},
                                            {"excess_of_nearest", obstacle.excess_of_nearest}});
  }
}

std::size_t count_at(const Json& object, const char* key) {
  const Json& value = object.at(key);
  if (!value.is_number_unsigned() || value > limits::seed) {
    throw std::invalid_argument(fmt::format("{} is not a count", key));
  }
  return value;
}

std::size_t word_at(const Json& object, const char* key, const std::vector<std::string>& words) {
  const auto index = find_word(words, object.at(key).get<std::string>());
  return index ? *index : throw std::invalid_argument(fmt::format("{} has an unknown value", key));
}

Leg read_leg(const Json& json) {
  Leg leg{count_at(json, "evaluations"),
          static_cast<Ending>(word_at(json, "stop_reason", ending_names)),
          count_at(json, "stopped_at"), count_at(json, "last_id"), json.at("seconds")};
  leg.turns_taken = json.value("turns_taken", false);
  const std::string ids = json.at("front_ids");
  for (std::size_t at = 0, length = 0; at < ids.size(); at += length) {
    leg.front.push_back(std::stoull(ids.substr(at, 20), &length));
  }
  return leg;
}

Tally read_tally(const Json& json) {
  const Json& counts = json.at("counts");
  Tally tally{count_at(counts, "evaluations"), count_at(counts, "feasible"),
              count_at(counts, "failed")};
  for (const Json& failure : json.at("failures")) {
    tally.failures.push_back(
        {failure.at("reason"), count_at(failure, "count"), failure.at("example")});
  }
  if (json.contains("nearest")) {
    tally.nearest_id = count_at(json["nearest"], "id");
    json["nearest"].at("design").get_to(tally.nearest);
    for (const Json& obstacle : json.at("blocking_constraints")) {
      tally.obstacles.push_back({obstacle.at("constraint"), obstacle.at("share_violating"),
                                 obstacle.at("excess_of_nearest")});
    }
  }
  return tally;
}

SearchSettings read_settings(const Json& json) {
  const Json& search = json.at("search");
  SearchSettings settings{static_cast<Algorithm>(word_at(search, "algorithm", algorithm_names())),
                          count_at(search, "evaluations"), count_at(search, "front_size"),
                          count_at(json, "seed")};
  if (!search.at("population").is_null()) {
    settings.population = count_at(search, "population");
  }
  if (!search.at("time_limit").is_null()) {
    settings.time_limit = search["time_limit"].get<double>();
  }
  return settings;
}

RunRecord read_record(const Json& json) {
  const Json& build = json.at("build");
  const Json& times = json.at("times");
  const Json& volume = json.at("hypervolume");
  RunRecord record{
      .build = {json.at("program_version"), build.at("compiler"), build.at("type"),
                build.at("instruction_set")},
      .name = json.at("study"),
      .model = json.at("model"),
      .model_revision = json.at("model_revision"),
      .command_directory = json.value("command_directory", ""),
      .relative_command_directory = json.value("relative_command_directory", ""),
      .defaults = json.at("defaults").dump(),
      .search = read_settings(json),
      .checksums = json.at("checksums"),
      .watched_files = json.value("watched_files", std::map<std::string, std::string>()),
      .warnings = json.value("warnings", std::vector<std::string>()),
      .tally = read_tally(json),
      .front_designs = count_at(json.at("counts"), "front"),
      .front_checksum = json.at("front_checksum"),
      .recent_gain = json.at("recent_gain"),
      .converged = json.at("converged"),
      .started = times.at("started"),
      .threads = count_at(json, "threads"),
      .wall_seconds = times.at("wall_seconds"),
      .cpu_seconds = times.at("cpu_seconds"),
      .evaluation_seconds = times.at("evaluation_seconds")};
  if (json.contains("convergence")) {
    record.convergence = static_cast<Convergence>(word_at(json, "convergence", convergence_names));
    record.gain_left = json.at("gain_left");
  }
  if (json.contains("corrected")) {
    const Json& check = json.at("corrected");
    record.field_check = {check.at("output"),           count_at(check, "checked_solves"),
                          check.at("rms_error"),        check.at("worst_error"),
                          check.at("rms_error_before"), check.at("feasible")};
  }
  if (json.contains("validity_limits")) {
    record.validity_limits = json["validity_limits"].get<std::vector<std::string>>();
  }
  if (!json.at("defaults").is_object()) {
    throw std::invalid_argument("defaults is not an object");
  }
  for (const Json& leg : json.at("budgets")) {
    record.legs.push_back(read_leg(leg));
  }
  if (record.legs.empty()) {
    throw std::invalid_argument("budgets is empty");
  }
  if (!volume.at("value").is_null()) {
    record.hypervolume = volume["value"].get<double>();
  }
  if (const Json& scale = volume.at("scale"); !scale.is_null()) {
    record.scale = Scale{scale.at("best"), scale.at("worst")};
  }
  return record;
}

}  // namespace

const std::string& ending_name(Ending ending) {
  return ending_names[static_cast<std::size_t>(ending)];
}

std::string to_json(const RunRecord& record) {
  const SearchSettings& search = record.search;
  const Tally& tally = record.tally;
  Json json{
      {"format_version", format_version},
      {"program_version", record.build.version},
      {"build",
       {{"compiler", record.build.compiler},
        {"type", record.build.type},
        {"instruction_set", record.build.instruction_set}}},
      {"study", record.name},
      {"model", record.model},
      {"model_revision", record.model_revision},
      {"seed", search.seed},
      {"search",
       {{"algorithm", algorithm_name(search.algorithm)},
        {"evaluations", search.evaluations},
        {"front_size", search.front_size},
        {"population", or_null(search.population)},
        {"time_limit", or_null(search.time_limit)}}},
      {"finished", record.finished()},
      {"stop_reason", ending_name(record.legs.back().ending)},
      {"converged", record.converged},
      {"recent_gain", std::isfinite(record.recent_gain) ? record.recent_gain : 1},
      {"counts",
       {{"evaluations", tally.evaluations},
        {"feasible", tally.feasible},
        {"infeasible", tally.evaluations - tally.feasible - tally.failed},
        {"failed", tally.failed},
        {"front", record.front_designs}}},
      {"hypervolume",
       {{"value", or_null(record.hypervolume)},
        {"reference_point", reference_point},
        {"scale", record.scale ? Json{{"best", record.scale->best}, {"worst", record.scale->worst}}
                               : Json()}}},
      {"threads", record.threads},
      {"times",
       {{"started", record.started},
        {"wall_seconds", record.wall_seconds},
        {"cpu_seconds", record.cpu_seconds},
        {"evaluation_seconds", record.evaluation_seconds}}},
      {"budgets", legs_json(record.legs)}};
  if (record.convergence) {
    json["convergence"] = convergence_names[static_cast<std::size_t>(*record.convergence)];
    json["gain_left"] = record.gain_left;
  }
  add_tally(tally, json);
  json["defaults"] = Json::parse(record.defaults);
  if (record.validity_limits) {
    json["validity_limits"] = *record.validity_limits;
  }
  if (const auto& check = record.field_check) {
    json["corrected"] = {{"output", check->output},
                         {"checked_solves", check->solves},
                         {"rms_error", check->rms},
                         {"worst_error", check->worst},
                         {"rms_error_before", check->rms_before},
                         {"feasible", check->feasible}};
  }
  json["warnings"] = record.warnings;
  json["checksums"] = record.checksums;
  json["front_checksum"] = record.front_checksum;
  if (!record.command_directory.empty()) {
    json["command_directory"] = record.command_directory;
    json["relative_command_directory"] = record.relative_command_directory;
    json["watched_files"] = record.watched_files;
  }
  return json_text(json);
}

RunRecord parse_record(const std::string& text, const std::string& source) {
  std::string cause;
  try {
    const Json json =
        Json::parse(text, [](int depth, Json::parse_event_t, Json&) { return depth < 8; });
    if (!json.is_object() || !json.contains("format_version")) {
      cause = "it has no format_version";
    } else if (count_at(json, "format_version") <= format_version) {
      return read_record(json);
    } else {
      cause = fmt::format(
          "its format version is {}, from a newer release, and this one reads up to "
          "{}; upgrade",
          json["format_version"].dump(), format_version);
    }
  } catch (const std::exception& error) {
    cause = error.what();
    cause.erase(0, cause.starts_with("[json") ? cause.find(' ') + 1 : 0);
  }
  throw BadInput({source},
                 fmt::format("The file is damaged, or is not a record that this fluxfront "
                             "can read: {}.",
                             cause));
}

std::string defaults_json(const ModelInfo& info) {
  return json_text(inputs_json(info, info.defaults), -1);
}

}  // namespace fluxfront

#include "optimizer/study_file/load.hpp"

#include <fmt/format.h>

#include "optimizer/external/command_model.hpp"
#include "optimizer/study_file/attachments.hpp"
#include "optimizer/study_file/command_section.hpp"
#include "optimizer/study_file/corrections_file.hpp"
#include "optimizer/study_file/materials_section.hpp"
#include "optimizer/study_file/profile_file.hpp"
#include "optimizer/study_file/sections.hpp"
#include "optimizer/text/decode.hpp"
#include "problems/limits.hpp"
#include "problems/study/compile.hpp"
#include "problems/study/study_words.hpp"
#include "problems/words.hpp"

namespace fluxfront {
namespace {

class Loader {
 public:
  Loader(const Path& source, const StudyOptions& options)
      : place_{source.string()},
        directory_(source.parent_path()),
        options_(options),
        diagnostics_(options.as_run.has_value()),
        attachments_(directory_, options.files) {}

  LoadedStudy load(const std::string& bytes) {
    if (!diagnostics_.attempt([&] { read(bytes); })) {
      // How a whole file was read, without a header or in a code page, may explain the errors.
      for (const Diagnostic& warning : diagnostics_.warnings()) {
        if (warning.place.line == 0) {
          diagnostics_.error(warning.place, warning.message);
        }
      }
      diagnostics_.throw_errors();
    }
    loaded_.warnings = diagnostics_.warnings();
    loaded_.as_run = options_.as_run;
    loaded_.stop = options_.stop;
    return std::move(loaded_);
  }

 private:
  void read(const std::string& bytes) {
    const std::string text = decode_text(bytes, place_.source, diagnostics_);
    root_ = read_yaml(text, place_.source, diagnostics_);
    if (root_.kind == YamlNode::Kind::nothing) {
      throw BadInput(place_,
                     "The file is empty. \"fluxfront models MODEL --study\" prints a study.");
    }
    as_map(root_, "The study");
    // Without its model, every name of the study would be reported as unknown.
    const bool keys_known = study_fields(root_, diagnostics_).sound();
    if (!keys_known && root_.find("model") == nullptr) {
      throw BadInput();
    }
    read_model();
    // A stored run's names are settled already. Any other study means what it says once it is
    // changed, as it is then that other ranks read it.
    if (options_.as_run) {
      adapt();
    }
    for (const Override& change : options_.overrides) {
      diagnostics_.attempt(
          [&] { apply_override(change, model_ ? &model_->info() : nullptr, root_); });
    }
    if (!options_.as_run) {
      adapt();
    }
    compile(keys_known);
    const bool changed = !options_.overrides.empty() || attachments_.renamed();
    loaded_.files = attachments_.copies();
    loaded_.files[study_file_name] = changed ? write_yaml(root_) : text;
  }

  void read_model() {
    materials_ = read_materials(root_.find("materials"), attachments_, diagnostics_);
    const YamlNode* node = root_.find("model");
    if (node == nullptr) {
      return;
    }
    if (node->kind != YamlNode::Kind::map) {
      model_ = find_model(options_.models, as_scalar(*node, "model"));
      return;
    }
    CommandSection section = read_command_section(*node);
    section.program.stop = options_.stop;
    section.program.on_warning = options_.on_warning;
    section.program.allowed = options_.allow_command;
    section.program.directory = options_.command_directory.value_or(
        std::filesystem::absolute(directory_.empty() ? "." : directory_).lexically_normal());
    attachments_.keep_program_files(section.program);
    loaded_.program = section.program;
    model_ = make_command_model(std::move(section.info), std::move(section.program));
  }

  void adapt() {
    if (model_ && !loaded_.program) {
      AdaptedModel adapted = adapt_model(model_, root_, options_.as_run, materials_, diagnostics_);
      model_ = std::move(adapted.model);
      limits_ = std::move(adapted.limits);
    }
  }

  void expand_tables(StudyText& text) {
    if (YamlNode* parameters = root_.find("parameters")) {
      attachments_.expand_tables(*parameters, text.parameters, model_->info(), diagnostics_);
    }
    for (PointText& point : text.points) {
      YamlNode* map = node_of(point);
      map = point.mission ? map->find("inputs") : map;
      if (map != nullptr) {
        attachments_.expand_tables(*map, point.settings, model_->info(), diagnostics_);
      }
    }
  }

  YamlNode* node_of(const PointText& point) {
    YamlNode& section = *root_.find(point.mission ? "missions" : "operating_points");
    return &section.items[std::ranges::find(section.keys, point.name.text, &Text::text) -
                          section.keys.begin()];
  }

  void read_profiles(StudyText& text) {
    const auto is_known = [&](const std::string& name) {
      return find_word({"time", "t"}, name) || mentions(text, name) ||
             (model_ && find_word(names_of(model_->info().inputs), name));
    };
    for (PointText& point : text.points) {
      if (YamlNode* reference = point.mission ? node_of(point)->find("profile") : nullptr) {
        const auto file = attachments_.attach(*reference, "profile");
        point.mission.value().profile =
            read_profile_file(file.bytes, file.path.string(), is_known, diagnostics_);
      }
    }
  }

  void require_section(const Fields& sections, const std::string& name, const char* example) {
    const YamlNode* node = sections.find(name);
    if (node == nullptr || (node->items.empty() && node->kind != YamlNode::Kind::scalar)) {
      diagnostics_.error(place_,
                         fmt::format("The study has no {0}. Add some under \"{0}:\", such as "
                                     "\"{1}\".",
                                     name, example));
    }
  }

  void compile(bool keys_known) {
    const Fields sections = study_fields(root_, diagnostics_);
    StudyText text = read_study_text(sections, place_, diagnostics_);
    loaded_.search = read_search(sections.find("search"), diagnostics_);
    read_profiles(text);
    if (model_) {
      expand_tables(text);
    }
    if (options_.for_search && keys_known) {
      require_section(sections, "variables", "width: [30 mm, 120 mm]");
      require_section(sections, "objectives", "- minimize: mass");
    }
    Study study = compile_study(text, model_, {limits_, options_.for_search, std::move(materials_)},
                                diagnostics_);
    if (YamlNode* reference = root_.find("corrections")) {
      const auto file = attachments_.attach(*reference, "corrections");
      read_corrections(file.bytes, {file.path.string()}, study);
    }
    loaded_.study = std::make_shared<Study>(std::move(study));

    YamlNode* search = root_.find("search");
    if (search != nullptr && options_.for_search) {
      check_algorithm_suits(loaded_.search, *loaded_.study, search->value.place);
      if (YamlNode* start_from = search->find("start_from")) {
        loaded_.start_designs = attachments_.read_start(*start_from, *loaded_.study, diagnostics_);
      }
    }
  }

  Place place_;
  Path directory_;
  const StudyOptions& options_;
  Diagnostics diagnostics_;
  Attachments attachments_;
  YamlNode root_;
  std::shared_ptr<const Model> model_;
  std::optional<std::vector<std::size_t>> limits_;
  std::vector<MaterialData> materials_;
  LoadedStudy loaded_;
};

}  // namespace

std::shared_ptr<const Model> find_model(const Registry& models, const Text& name) {
  std::vector<std::string> names;
  for (const auto& model : models) {
    names.push_back(model->info().name);
  }
  const auto index = find_word(names, name.text);
  if (!index) {
    throw BadInput(name.place, fmt::format("There is no model {}.{}", in_quotes(name.text),
                                           suggestion(name.text, names)));
  }
  return models[*index];
}

LoadedStudy load_study_text(const std::string& bytes, const Path& source,
                            const StudyOptions& options) {
  return Loader(source, options).load(bytes);
}

LoadedStudy load_study(const Path& path, const StudyOptions& options) {
  return load_study_text(options.files.empty() ? read_file(path, limits::file_bytes)
                                               : options.files.at(study_file_name),
                         path, options);
}

LoadedStudy load_model_study(const std::string& model, StudyOptions options) {
  const std::string name = find_model(options.models, {model})->info().name;
  options.for_search = false;
  return load_study_text("model: " + name + "\n", name, options);
}

}  // namespace fluxfront

#include "models/waves/track_section.hpp"

#include <algorithm>
#include <cmath>

#include "models/numerics/constants.hpp"
#include "models/numerics/piecewise_linear.hpp"
#include "models/numerics/spacing.hpp"

namespace fluxfront::waves {
namespace {

bool lies_between(double value, double one, double other) {
  return (value - one) * (value - other) < 0;
}

Zone zone_in(const TrackSection& section, double u, double v) {
  if (lies_between(v, section.sheet, section.face)) {
    return Zone::gap;
  }
  if (lies_between(section.sheet, v, section.face)) {
    const Body& body = section.body;
    const bool inside =
        std::abs(u) < body.half_width && lies_between(v, body.levels.front(), body.levels.back());
    return inside ? Zone::magnet : Zone::air;
  }
  const bool inside = std::abs(u) < section.edge && lies_between(v, section.face, section.back);
  return inside ? Zone::track : Zone::beyond;
}

// GetDP gets all profiles as one function of x, in which each wave has a stretch of its own.
void set_waves(const TrackSection& section, const std::vector<Source>& sources,
               field::Parameters& parameters) {
  const std::vector<double> across = subdivided(section.grid.us, 8);
  const double stretch = 2 * across.back();
  std::vector<double> orders;
  std::vector<double> wavenumbers;
  std::vector<double> raised;
  std::vector<double> profiles;
  for (const Source& source : sources) {
    for (const Wave& wave : source.waves) {
      if (!section.grid.polar) {
        for (const double u : across) {
          profiles.push_back(u + stretch * static_cast<double>(orders.size()));
          profiles.push_back(Parabolas{section.profile_nodes, wave.profile}.at(u));
        }
      }
      orders.push_back(wave.order);
      wavenumbers.push_back(wave.wavenumber);
      raised.push_back(source.raised);
    }
  }
  parameters.set("orders", orders).set("wavenumbers", wavenumbers).set("raised", raised);
  parameters.set("profiles", profiles).set("stretch", stretch);
  parameters.set("pictured", static_cast<double>(sources.front().waves.size()));
}

field::Parameters parameters_of(const TrackSection& section, const std::vector<Source>& sources,
                                const std::vector<Motion>& motions) {
  std::vector<double> spins;
  std::vector<double> speeds;
  for (const Motion& motion : motions) {
    spins.push_back(motion.spin);
    speeds.push_back(motion.speed);
  }
  const std::vector<double>& vs = section.grid.vs;
  const auto sheet = std::ranges::find(vs, section.sheet);
  if (sheet == vs.end()) {
    throw FieldFailure("The air gap is too small to mesh.");
  }
  field::Parameters parameters;
  parameters.set("spins", spins).set("speeds", speeds);
  parameters.set("levels", section.body.levels).set("permeabilities", section.body.permeabilities);
  parameters.set("sheet_row", static_cast<double>(sheet - vs.begin()));
  parameters.set("gap_depth", std::abs(section.sheet - section.face));
  parameters.set("conductivity", section.conductivity).set("backed", section.backed);
  set_waves(section, sources, parameters);
  return parameters;
}

std::vector<Loads> summed_loads(const Source& source, const std::vector<Motion>& motions,
                                double halves, const std::vector<double>*& row) {
  std::vector<Loads> sums(motions.size());
  double imbalance = 0;
  double balanced = 0;
  for (const Wave& wave : source.waves) {
    for (std::size_t i = 0; i < motions.size(); ++i, ++row) {
      const double weight = halves * wave.weight;
      const double drag = weight * row->at(2);
      const double loss = weight * row->at(3);
      const double frequency = motions[i].frequency(wave);
      sums[i].side_force += weight * row->at(0);
      sums[i].lift -= weight * row->at(1);
      sums[i].drag += drag;
      sums[i].loss += loss;
      // A wave carries angular momentum and energy as its order to its frequency.
      sums[i].torque += frequency == 0 ? 0 : wave.order * loss / frequency;
      imbalance += std::abs(drag * frequency - loss * wave.wavenumber);
      balanced += std::abs(loss * wave.wavenumber);
    }
  }
  if (imbalance > 0.01 * balanced) {
    throw FieldFailure("The heat in the track does not match the work of the forces on it.");
  }
  return sums;
}

std::vector<double> centres_between(const std::vector<double>& nodes, double one, double other) {
  std::vector<double> centres;
  for (std::size_t i = 1; i < nodes.size(); ++i) {
    if (const double centre = (nodes[i - 1] + nodes[i]) / 2; lies_between(centre, one, other)) {
      centres.push_back(centre);
    }
  }
  return centres;
}

std::vector<double> resampled(const std::vector<double>& from, const std::vector<double>& values,
                              const std::vector<double>& to) {
  std::vector<double> found(to.size(), values.front());
  if (from.size() > 1) {
    const PiecewiseLinear line(from, values);
    std::ranges::transform(to, found.begin(), [&](double x) {
      return line.at(std::clamp(x, from.front(), from.back()));
    });
  }
  return found;
}

// The file has, for each wave, a value for each triangle of the track, with u running fastest.
Table heat_picture(const TrackSection& section, const Source& source, const std::string& file) {
  const bool polar = section.grid.polar;
  const std::vector<double> us = centres_between(section.grid.us, -section.edge, section.edge);
  const std::vector<double> vs = centres_between(section.grid.vs, section.face, section.back);
  const std::size_t triangles = 2 * us.size() * vs.size();
  const std::vector<double> values = field::sampled_values(file, triangles * source.waves.size());
  std::vector rows(vs.size(), std::vector<double>(us.size()));
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::size_t cell = i % triangles / 2;
    rows[cell / us.size()][cell % us.size()] += source.waves[i / triangles].weight * values[i] / 2;
  }
  const auto [low, high] = std::minmax(section.face, section.back);
  const Column first{polar ? "angle" : "across", polar ? "rad" : "m",
                     evenly_spaced(-section.edge, section.edge, 80)};
  const Column second{polar ? "radius" : "height", "m", evenly_spaced(low, high, 40)};
  std::vector<double> places = first.values;
  for (double& place : places) {
    place = polar ? place : std::abs(place);
  }
  for (std::vector<double>& row : rows) {
    row = resampled(us, row, places);
  }
  Column heat{"heat_along_track", "W/m^2"};
  std::vector<double> column(vs.size());
  for (std::size_t i = 0; i < places.size(); ++i) {
    std::ranges::transform(rows, column.begin(), [i](const auto& row) { return row[i]; });
    std::ranges::copy(resampled(vs, column, second.values), std::back_inserter(heat.values));
  }
  return field::picture(first, second, std::move(heat));
}

}  // namespace

double least_depth(const Source& source, const std::vector<Motion>& motions, double conductivity,
                   double air_gap) {
  const double strong = 0.02 * source.waves.front().strength(air_gap);
  double fastest = 0;
  for (const Wave& wave : source.waves) {
    for (const Motion& motion : motions) {
      if (wave.strength(air_gap) > strong) {
        const double skin = mu0 * conductivity * std::abs(motion.frequency(wave)) / 2;
        fastest = std::max(fastest, square(wave.decay) + skin);
      }
    }
  }
  return 1 / std::sqrt(fastest);
}

TrackSolution solve_track(const TrackSection& section, const std::vector<Source>& sources,
                          const std::vector<Motion>& motions, FieldTools& tools) {
  mesh_grid(
      tools, "track_section", parameters_of(section, sources, motions), section.grid,
      [&](double u, double v) { return zone_in(section, u, v); }, 2);
  const auto rows = field::printed_rows(field::run_getdp(tools, "track_section"), "WAVE");
  std::size_t solves = 0;
  for (const Source& source : sources) {
    solves += source.waves.size() * motions.size();
  }
  if (rows.size() != solves) {
    throw FieldFailure("GetDP did not solve every wave.");
  }
  TrackSolution solution{.picture = heat_picture(section, sources.front(), tools.read("heat.txt"))};
  const std::vector<double>* row = rows.data();
  for (const Source& source : sources) {
    solution.loads.push_back(summed_loads(source, motions, section.grid.polar ? 1 : 2, row));
  }
  return solution;
}

}  // namespace fluxfront::waves

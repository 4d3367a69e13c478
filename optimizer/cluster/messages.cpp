#include "optimizer/cluster/messages.hpp"

#include <concepts>
#include <cstring>
#include <tuple>

namespace fluxfront {
namespace {

template <typename Value, typename Struct>
concept MaybeConst = std::same_as<std::remove_const_t<Value>, Struct>;

// Bindings must name every member, so a member that is added cannot be forgotten here.
template <typename Value>
auto members_of(Value& value) {
  if constexpr (MaybeConst<Value, Evaluation>) {
    auto& [a, b, c, d, e, f, g] = value;
    return std::tie(a, b, c, d, e, f, g);
  } else if constexpr (MaybeConst<Value, RankReply>) {
    auto& [a, b, c, d, e, f] = value;
    return std::tie(a, b, c, d, e, f);
  } else if constexpr (MaybeConst<Value, Answer>) {
    auto& [a, b, c, d, e] = value;
    return std::tie(a, b, c, d, e);
  } else if constexpr (MaybeConst<Value, Impossible> || MaybeConst<Value, Order> ||
                       MaybeConst<Value, BuildInfo> || MaybeConst<Value, PackedStudy> ||
                       MaybeConst<Value, EvaluationJob>) {
    auto& [a, b, c, d] = value;
    return std::tie(a, b, c, d);
  } else if constexpr (MaybeConst<Value, Fingerprint> || MaybeConst<Value, FieldJob>) {
    auto& [a, b, c] = value;
    return std::tie(a, b, c);
  } else {
    auto& [a, b] = value;
    return std::tie(a, b);
  }
}

class ByteWriter {
 public:
  template <typename Value>
  void put(const Value& value) {
    if constexpr (std::is_scalar_v<Value>) {
      bytes_.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else if constexpr (requires { value.has_value(); }) {
      put(value.has_value());
      if (value) {
        put(*value);
      }
    } else if constexpr (requires { value.size(); }) {
      put(value.size());
      for (const auto& item : value) {
        put(item);
      }
    } else {
      std::apply([this](const auto&... member) { (this->put(member), ...); }, members_of(value));
    }
  }

  std::string take() { return std::move(bytes_); }

 private:
  std::string bytes_;
};

class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : bytes_(bytes) {}

  template <typename Value>
  Value next() {
    Value value{};
    get(value);
    return value;
  }

 private:
  void require(std::size_t count) const {
    if (count > bytes_.size()) {
      throw std::runtime_error(
          "A message between ranks is garbled. Install the same fluxfront on every node.");
    }
  }

  template <typename Value>
  void get(Value& value) {
    if constexpr (std::is_scalar_v<Value>) {
      require(sizeof value);
      std::memcpy(&value, bytes_.data(), sizeof value);
      bytes_.remove_prefix(sizeof value);
    } else if constexpr (requires { value.has_value(); }) {
      if (next<bool>()) {
        value = next<typename Value::value_type>();
      }
    } else if constexpr (std::same_as<Value, StudyFiles>) {
      const auto entries = next<std::vector<std::pair<std::string, std::string>>>();
      value.insert(entries.begin(), entries.end());
    } else if constexpr (requires { value.size(); }) {
      const auto size = next<std::size_t>();
      require(size);
      value.resize(size);
      for (auto& item : value) {
        get(item);
      }
    } else {
      std::apply([this](auto&... member) { (this->get(member), ...); }, members_of(value));
    }
  }

  std::string_view bytes_;
};

template <typename Value>
std::string bytes_of(const Value& value) {
  ByteWriter writer;
  writer.put(value);
  return writer.take();
}

}  // namespace

std::string to_bytes(const Order& order) { return bytes_of(order); }
std::string to_bytes(const RankReply& reply) { return bytes_of(reply); }
std::string to_bytes(const Fingerprint& fingerprint) { return bytes_of(fingerprint); }

Order read_order(std::string_view bytes) { return ByteReader(bytes).next<Order>(); }
RankReply read_reply(std::string_view bytes) { return ByteReader(bytes).next<RankReply>(); }

}  // namespace fluxfront

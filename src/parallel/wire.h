// Values as bytes, for checkpoints and for messages between ranks. Every number is an unsigned
// LEB128 of its 64-bit two's complement, and a list is its length and then its items.
//
// Checkpoints outlive releases: a change here is a new checkpoint version.
#pragma once

#include <concepts>
#include <stdexcept>
#include <string>
#include <string_view>

#include "search/portfolio/agenda.h"

namespace mwclique {

class WireError : public std::runtime_error {
 public:
  WireError() : std::runtime_error("malformed data") {}
};

class WireWriter {
 public:
  template <class... Values>
  static std::string encode(const Values&... values) {
    WireWriter writer;
    (writer.put(values), ...);
    return std::move(writer.bytes_);
  }

 private:
  void put_number(std::uint64_t number);
  void put(std::integral auto number) { put_number(static_cast<std::uint64_t>(number)); }
  void put(const Subproblem& piece);
  void put(const Counters& counters);
  void put(const Incumbent::Best& best);
  void put(const Graph& graph);
  void put(const Track& track);
  void put(const Part& part);
  void put(const Agenda& agenda);

  template <class Item>
  void put(const std::vector<Item>& items) {
    put(items.size());
    for (const Item& item : items) put(item);
  }

  template <class Item>
  void put(const std::optional<Item>& item) {
    put(item.has_value());
    if (item) put(*item);
  }

  std::string bytes_;
};

class WireReader {
 public:
  // Throws WireError unless the bytes are exactly these values.
  template <class... Values>
  static void decode(std::string_view bytes, Values&... values) {
    WireReader reader(bytes);
    (reader.get(values), ...);
    if (!reader.bytes_.empty()) throw WireError();
  }

  // The same for what format version 1 has written.
  template <class... Values>
  static void decode_version_1(std::string_view bytes, Values&... values) {
    WireReader reader(bytes, 1);
    (reader.get(values), ...);
    if (!reader.bytes_.empty()) throw WireError();
  }

 private:
  explicit WireReader(std::string_view bytes, int version = 2) : bytes_(bytes), version_(version) {}

  std::uint64_t get_number();
  void get(Subproblem& piece);
  void get(Counters& counters);
  void get(Incumbent::Best& best);
  void get(Graph& graph);
  void get(Track& track);
  void get(Part& part);
  void get(Agenda& agenda);

  template <std::integral Number>
  void get(Number& number) {
    number = static_cast<Number>(get_number());
  }

  // Grows item by item, so a false length cannot claim memory.
  template <class Item>
  void get(std::vector<Item>& items) {
    items.clear();
    for (std::uint64_t left = get_number(); left > 0; --left) get(items.emplace_back());
  }

  template <class Item>
  void get(std::optional<Item>& item) {
    item.reset();
    if (get_number() != 0) get(item.emplace());
  }

  std::string_view bytes_;
  int version_;
};

}  // namespace mwclique

#include "cli/saved_result.h"

#include <nlohmann/json.hpp>

#include "io/line_reader.h"

namespace mwclique::cli {
namespace {

// The event interface is the only one that gives a number's own digits.
class Collector final : public nlohmann::json_sax<nlohmann::json> {
 public:
  Collector(const LineReader& reader, std::string_view text) : reader_(reader), text_(text) {}

  SavedResult take() { return std::move(result_); }

  bool null() override { return depth_ == 1 || add("null"); }
  bool boolean(bool value) override { return add(value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return add(std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return add(std::to_string(value)); }
  bool number_float(number_float_t /*value*/, const string_t& digits) override {
    return add(digits);
  }
  bool string(string_t& value) override { return add(value); }
  bool binary(binary_t& /*value*/) override { return false; }

  bool key(string_t& name) override {
    if (depth_ == 1) key_ = name;
    return true;
  }
  bool start_object(std::size_t /*size*/) override {
    return (depth_ == 0 || add("{}")) && ++depth_ > 0;
  }
  bool start_array(std::size_t /*size*/) override {
    if (depth_ == 1 && key_ == "vertices") {
      result_.vertices.emplace();
    } else {
      add("[]");
    }
    return ++depth_ > 0;
  }
  bool end_object() override { return --depth_ >= 0; }
  bool end_array() override { return --depth_ >= 0; }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& /*error*/) override {
    const std::string_view before = text_.substr(
        0, std::min(position, text_.size()) - (position > 0 && !text_.empty() ? 1 : 0));
    reader_.fail_at(1 + std::ranges::count(before, '\n'),
                    "not valid JSON; save a result with solve --json");
  }

 private:
  bool add(const std::string& value) {
    if (depth_ == 0)
      reader_.fail_at(kWholeFile, "not a JSON object; save a result with solve --json");
    if (depth_ == 1) result_.fields[key_] = value;
    if (depth_ == 2 && key_ == "vertices" && result_.vertices) result_.vertices->push_back(value);
    if (depth_ == 2 && key_ == "required") result_.required.push_back(value);
    if (depth_ == 2 && key_ == "forbidden") result_.forbidden.push_back(value);
    return true;
  }

  const LineReader& reader_;
  std::string_view text_;
  SavedResult result_;
  std::string key_;
  int depth_ = 0;
};

}  // namespace

SavedResult read_saved_result(const std::string& path) {
  const ReadOptions options;
  LineReader reader(path, options);
  std::string text;
  for (std::string_view line; reader.next(line); text += '\n') text += line;
  Collector collector(reader, text);
  nlohmann::json::sax_parse(text, &collector);
  SavedResult result = collector.take();
  if (!result.vertices)
    reader.fail_at(kWholeFile, "no list of \"vertices\": not a result of solve --json");
  return result;
}

}  // namespace mwclique::cli

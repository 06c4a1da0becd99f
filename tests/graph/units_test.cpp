#include "graph/units.h"

#include <cmath>

#include "support/catch.h"

namespace mwclique::testing {
namespace {

std::vector<Decimal> parse_all(const std::vector<std::string_view>& texts) {
  std::vector<Decimal> numbers;
  numbers.reserve(texts.size());
  for (const std::string_view text : texts) numbers.push_back(Decimal::parse(text).value());
  return numbers;
}

}  // namespace

TEST_CASE("decimals are parsed exactly, and only decimals") {
  CHECK(Decimal::parse("-001.2500e+2")->text() == "-125");
  CHECK(Decimal::parse("5E-3")->text() == "0.005");
  CHECK(Decimal::of_double(0.1)->text() == "0.1");
  CHECK(Decimal::parse("0.3")->to_double() == 0.3);
  CHECK_FALSE(Decimal::of_double(std::nan("")));
  for (const char* text : {"", "-", ".", "1e", "e1", "1.2.3", "0x10", "1 ", "1e99999", "--1"}) {
    CHECK_FALSE(Decimal::parse(text));
  }
}

TEST_CASE("weights that fit are scaled without loss") {
  Units units;
  CHECK(units.adopt(parse_all({"1.5", "-0.25", "3e2"})) == std::vector<Weight>{150, -25, 30000});
  CHECK_FALSE(units.rounded());
  CHECK(Units::floor(units.at_most(*Decimal::parse("1.499"))) == 149);
  CHECK(Units::ceil(units.at_least(*Decimal::parse("-1.499"))) == -149);
  CHECK(Units::floor(units.at_most(*Decimal::parse("1e300"))) == kMaxWeight);
}

TEST_CASE("weights that do not fit are rounded up, and their true sum is kept") {
  Units units;
  const auto weights = units.adopt(parse_all({"900.5", "0.00012345678901234567", "-1e-20"}));
  CHECK(weights == std::vector<Weight>{9'005'000'000'000'000'000, 1'234'567'890'124, 0});
  CHECK(units.rounded());
  const std::vector<Vertex> all{0, 1, 2};
  CHECK(units.decimal(units.exact(weights[0] + weights[1], all)).text() ==
        "900.50012345678901234566");
}

}  // namespace mwclique::testing

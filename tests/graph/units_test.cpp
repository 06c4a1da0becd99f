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
  CHECK(units.at_most(*Decimal::parse("1.499")) == 149);
  CHECK(units.at_least(*Decimal::parse("-1.499")) == -149);
  CHECK(units.at_most(*Decimal::parse("1e300")) == kMaxWeight);
}

TEST_CASE("amounts keep every digit") {
  const Amount sum = *Amount::parse("1e60") + *Amount::parse("-0.250e-20");
  CHECK(sum.text() == std::string(60, '9') + '.' + std::string(20, '9') + "75");
  CHECK(Amount::parse(sum.text()) == sum);
  CHECK(sum < Amount(Decimal::of(1, 60)));
  CHECK(Amount::parse("-2.5")->floor() == -3);
  CHECK(Amount::parse("-2.5")->ceil() == -2);
  CHECK(Amount::parse("1e400")->to_double() == HUGE_VAL);
  for (const char* text : {"", "-", ".", "1e", "e1", "1.2.3", "1 ", "1e99999", "--1"})
    CHECK_FALSE(Amount::parse(text));
}

TEST_CASE("weights that have no tiers are rounded up, and their true sum is kept") {
  Units units;
  const auto weights = units.adopt(parse_all(
      {"900.51234567890123456789", "1.1415926535897932384626", "-1.7182818284590452353602",
       "1.4142135623730950488016", "1.7320508075688772935274", "-1e-30", "1.2360679774997896964091",
       "1.4494897427831780981972", "1.6457513110645905905016", "1.3166247903553998491149",
       "1.6055512754639892931192", "1.1231056256176605498214", "1.3588989435406735522369",
       "1.7958315233127195415974", "1.3851648071345040312507", "1.5677643628300219221194"}));
  REQUIRE(units.rounded());
  CHECK(weights[0] == 9'005'123'456'789'012'346);
  CHECK(weights[5] == 0);
  CHECK(units.exact(weights[0], std::vector<Vertex>{0, 5}).text() ==
        "900.512345678901234567889999999999");
}

TEST_CASE("tiers keep every comparison, and map weights and limits back exactly") {
  const std::vector<std::vector<std::string_view>> cases{
      {"1e20", "3e20", "2e20", "0.105361", "2.40795", "-0.5", "-1e20", "0"},
      {"1e300", "2e300", "1e150", "7e150", "1e-100", "-3e-100", "1e300"},
      {"1180591620717411303424", "2361183241434822606851", "1180591620717411303423", "5", "2"},
      {"100000000000000000000.5", "99999999999999999999.75", "3e20", "3e20", "0.125"},
      {"9e18", "9e18", "6e18"}};
  for (const auto& texts : cases) {
    const std::vector<Decimal> decimals = parse_all(texts);
    Units units;
    const std::vector<Weight> weights = units.adopt(decimals);
    CAPTURE(texts[0]);
    REQUIRE(units.tiered());
    for (unsigned set = 0; set < 1U << weights.size(); ++set) {
      Weight small = 0;
      Amount sum;
      for (std::size_t v = 0; v < weights.size(); ++v) {
        if ((set >> v & 1) == 0) continue;
        small += weights[v];
        sum = sum + decimals[v];
      }
      REQUIRE(units.amount(small) == sum);
      REQUIRE(units.amount(small - 1) <= sum);
      REQUIRE(units.amount(small + 1) >= sum);
      REQUIRE(units.at_most(sum) >= small);
      REQUIRE(units.at_least(sum) <= small);
      REQUIRE(units.at_most(sum - Decimal::of(1, -400)) < small);
      REQUIRE(units.at_least(sum + Decimal::of(1, -400)) > small);
    }
  }
}

}  // namespace mwclique::testing

#include "base/scenario.hpp"

#include <stdexcept>

#include "support.hpp"

using namespace hashlab;

TEST_CASE("scenario: integers are trimmed, bounded and defaulted") {
  const auto size = [](const char* text) {
    return Scenario{{"size", text}}.integer(Field::integer("size", 1, 100).byDefault(7));
  };
  CHECK(size("\u00A0 011 ") == 11);
  CHECK(size("100") == 100);
  CHECK(size("  ") == 7);
  for (const char* text : {"0", "-3", "101", "18446744073709551617", "9223372036854775808"}) {
    CHECK(failureOf([&] { return size(text); }).code == "error.field.out-of-range");
  }
  for (const char* text : {"1.5", "ten", "-", "1 1"}) {
    CHECK(failureOf([&] { return size(text); }).code == "error.field.not-integer");
  }
}

TEST_CASE("scenario: a seed has 64 bits") {
  CHECK(Scenario{}.seed() == 1);
  CHECK(Scenario{{"seed", "18446744073709551615"}}.seed() == UINT64_MAX);
  CHECK(failureOf([] { return Scenario{{"seed", "18446744073709551616"}}.seed(); }).field == "seed");
}

TEST_CASE("scenario: a choice is read in any case, and by its other spelling") {
  const Field chain = Field::choice("chain", "tail head").spelledAlso("back front");
  CHECK(Scenario{{"chain", " Head "}}.choice(chain) == 1);
  CHECK(Scenario{{"chain", "FRONT"}}.choice(chain) == 1);
  CHECK(Scenario{}.choice(chain) == 0);
  CHECK(failureOf([&] { return Scenario{{"chain", "top"}}.choice(chain); }).field == "chain");
  CHECK(Scenario{{"chain", "top"}}.choice(chain.orElse("list")) == 2);
}

namespace {

Scenario declared(Scenario scenario) {
  static const std::vector<Field> fields{Field::choice("shape", "line square cube"),
                                         Field::integer("side", 1, 9).byDefault(2).where("shape", "cube"),
                                         Field::integer("side", 1, 99).byDefault(5).unless("shape", "line"),
                                         Field::text("label", "none").where("side")};
  scenario.declare(fields);
  return scenario;
}

std::string resolvedIn(const Scenario& scenario) {
  const std::string remarks = Json(scenario.remarks()).text();
  const std::size_t start = remarks.find('{', 1);
  return remarks.substr(start, remarks.find('}') + 1 - start);
}

}  // namespace

TEST_CASE("scenario: the first declaration that applies gives the default and the bounds") {
  CHECK(declared({{"shape", "Cube"}}).integer("side") == 2);
  CHECK(declared({{"shape", "square"}}).integer("side") == 5);
  CHECK(declared({{"shape", "square"}, {"side", "10"}}).integer("side") == 10);
  CHECK(failureOf([] {
          return declared({{"shape", "cube"}, {"side", "10"}}).integer("side");
        }).field == "side");
  CHECK_FALSE(declared({}).applies("side"));
  CHECK_FALSE(declared({{"side", " "}}).applies("label"));
  CHECK(declared({{"side", "3"}}).applies("label"));
  CHECK(declared({}).source("label").text == "none");
  CHECK_THROWS_AS(static_cast<void>(declared({}).integer("depth")), std::logic_error);
}

TEST_CASE("scenario: the choices and integers that apply are resolved") {
  CHECK(resolvedIn(declared({{"side", "3"}})) == R"({"shape":"line"})");
  CHECK(resolvedIn(declared({{"shape", " CUBE"}, {"side", "+03"}})) == R"({"shape":"cube","side":3})");
  Scenario assumed = declared({{"shape", "square"}});
  assumed.assume("side", 8);
  CHECK(resolvedIn(assumed) == R"({"shape":"square","side":8})");
}

TEST_CASE("scenario: an unknown field is named") {
  CHECK(failureOf([] { declared({{"seed", "2"}, {"sise", "7"}}).refuseUnknown(); }).field == "sise");
  CHECK_NOTHROW(declared({{"side", "7"}}).refuseUnknown());
  CHECK(failureOf([] { declared({{"side", "7"}}).refuseUnknown(true); }).field == "side");
}

TEST_CASE("a position counts as JavaScript does") {
  const Source source{"ops", "é😀x"};
  CHECK(source.noticeAt(6, "code").position == 3);
}

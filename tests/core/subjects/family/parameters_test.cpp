#include "subjects/family/algorithm/parameters.hpp"

#include "support.hpp"

namespace hashlab {
namespace {

// "a: 1 2; b: 0 1;"
std::string spelledOut(const std::string& params) {
  std::string text;
  for (const Parameter& parameter : ParameterReader({"params", params}, 3).space().parameters) {
    text += (text.empty() ? "" : " ") + parameter.name + ":";
    for (std::uint32_t index = 0; index < parameter.count; ++index)
      text += " " + parameter.at(index).toString();
    text += ";";
  }
  return text;
}

Notice refusalOf(const std::string& params) {
  return failureOf([&] { return spelledOut(params); });
}

std::string switched(const std::string& params) {
  const ParameterReader reader({"params", params}, 3);
  const std::optional<ZeroSwitch> edit = reader.zeroSwitch(reader.space());
  return edit ? edit->text : "none";
}

}  // namespace

TEST_CASE("family parameters: the spellings of a range agree") {
  for (const std::string params :
       {"a=1..4, b=0..2", "a = 1 .. 4; b = 0...2", "a=1..4 b=0..2", "a=1..4\nb=0…2",
        "p=5, a=1..p-1, b=0..m-1", "a=1..p-1, b=0..2, p=5", "p=5, 0<a<p, 0 ≤ b <= 2",
        "a in {1,..,4}, b ∈ {0, 1, …, 2}", "a=1,2,3,4, b=0,1..2", "q=2, p=q^2, a=1..p, b=0,1,q",
        "m=3, a=1..1<<2, 0 \\le b < m"}) {
    CAPTURE(params);
    CHECK(spelledOut(params) == "a: 1 2 3 4; b: 0 1 2;");
  }
  CHECK(spelledOut("a=1,3,...,9") == "a: 1 3 5 7 9;");
  CHECK(spelledOut("a, b = -1..1, c=7..7") == "a: -1 0 1; b: -1 0 1; c: 7;");
  CHECK(spelledOut("a=2^64..2^64+1") == "a: 18446744073709551616 18446744073709551617;");
  CHECK(spelledOut("").empty());
}

TEST_CASE("family parameters: bad text is refused with its cause") {
  CHECK(refusalOf("a=4..1").code == "error.family.backward-range");
  CHECK(refusalOf("0<a<1").code == "error.family.backward-range");
  CHECK(refusalOf("a=1..").code == "error.family.open-range");
  CHECK(refusalOf("a=1,...").code == "error.family.open-range");
  CHECK(refusalOf("a<5").code == "error.family.open-inequality");
  CHECK(refusalOf("a=1..4, b").code == "error.family.not-a-parameter");
  CHECK(refusalOf("1..4").code == "error.family.not-a-parameter");
  CHECK(refusalOf("a=").code == "error.family.not-a-parameter");
  CHECK(refusalOf("a={}").code == "error.family.empty-range");
  CHECK(refusalOf("a=1..4, a=2").code == "error.family.parameter-twice");
  CHECK(refusalOf("a=1..4, b=0..a").code == "error.family.not-a-constant");
  CHECK(refusalOf("p=p+1").code == "error.family.not-a-constant");
  CHECK(refusalOf("a=1..5/2").code == "error.family.fractional-end");
  CHECK(refusalOf("a=1,3,...,8").code == "error.family.uneven-steps");
  CHECK(refusalOf("a=1,1,...,8").code == "error.family.uneven-steps");
  CHECK(refusalOf("m=4").code == "error.family.two-sizes");
  CHECK(refusalOf("m=1..3").code == "error.family.not-a-size");
  CHECK(refusalOf("a=0..2^70").code == "error.family.too-many-functions");
  CHECK(refusalOf("a,b,c=1..65536").code == "error.family.too-many-functions");
  CHECK(refusalOf("0 ≤ a < 5, b=0..q").position == 16);
}

TEST_CASE("family parameters: zero is allowed or excluded in the user's own notation") {
  CHECK(switched("a=1..4, b=0..4") == "a=0..4, b=0..4");
  CHECK(switched("b=0..4, a = 0..4") == "b=0..4, a = 1..4");
  CHECK(switched("p=5, 0<a<p") == "p=5, 0 ≤ a<p");
  CHECK(switched("s ∈ {1, …, 4}") == "s ∈ {0, …, 4}");
  CHECK(switched("a=2..4") == "none");
  CHECK(switched("a=0..0") == "none");
  CHECK(switched("a,b=1..4") == "none");
}

}  // namespace hashlab

#include "subjects/function/algorithm/method.hpp"

#include <doctest/doctest.h>

#include "formula/formula.hpp"
#include "subjects/function/algorithm/bad_keys.hpp"

namespace hashlab {
namespace {

Method methodOf(const char* text, std::uint64_t size) {
  Scenario scenario;
  return recognise(Formula::read({"hash", text}, {}, scenario).program(), size);
}

TEST_CASE("division is recognised in every spelling") {
  for (const char* text : {"k mod m", "x % 32", "k & (m-1)", "31 & k", "k - m*floor(k/m)", "k mod 2^5"}) {
    CAPTURE(text);
    CHECK(methodOf(text, 32).kind == Method::Kind::Division);
    CHECK(methodOf(text, 32).modulus == 32);
  }
}

TEST_CASE("multiplication is recognised in every spelling") {
  for (const char* text :
       {"floor(m*(k*0.618 mod 1))", "(0.618k mod 1)*10", "floor(m*(618k/1000 - floor(618k/1000)))",
        "floor(m*(618k mod 1000)/1000)", "floor(10*(kA mod 1)) mod m, A = 0.618"}) {
    CAPTURE(text);
    const Method method = methodOf(text, 10);
    CHECK(method.kind == Method::Kind::Multiplication);
    CHECK(method.factor == Number(618) / 1000);
    CHECK(method.modulus == 10);
  }
}

TEST_CASE("multiply-shift is recognised in every spelling") {
  for (const char* text :
       {"floor(40503k / 2^11) mod 2^5", "(k*40503 mod 2^16) >> 11", "((40503*k) >> 11) & 31",
        "((40503k) & 0xFFFF) // 2048", "(40503k) >> (16 - log2(m))"}) {
    CAPTURE(text);
    const Method method = methodOf(text, 32);
    CHECK(method.kind == Method::Kind::MultiplyShift);
    CHECK(method.factor == 40503);
    CHECK(method.low == 11);
    CHECK(method.high == 16);
  }
}

TEST_CASE("near misses are no method") {
  for (const char* text : {"k", "7", "3k mod 32", "k mod 7 + 1", "k & 30", "(k*k) >> 4", "(5k + 1) >> 4",
                           "floor(5k/3) mod 32", "m*(0.3k - floor(0.4k))"}) {
    CAPTURE(text);
    CHECK(methodOf(text, 32).kind == Method::Kind::Other);
  }
}

TEST_CASE("the search for bad keys passes over keys where the function is undefined") {
  Scenario scenario;
  const StudiedFunction function{7, HashFunction::read({"hash", "k // 3 + 0/k"}, scenario), {}, {}};
  BadKeySearch search(function, 3);
  for (int i = 0; i < 1000; ++i) search.step();
  CHECK(search.keys() == std::vector<Number>{3, 4, 5});
  CHECK(search.slot() == 1);
}

}  // namespace
}  // namespace hashlab

#include "front_door.hpp"

namespace hashlab::test {
namespace {

const Fields keyFile{{"view", "key-file"}};

// What is read from a file that leaves no question open.
Value readFile(const std::string& text, const Fields& options = {}) {
  CAPTURE(text);
  const Value result = run(keyFile.with(options), {{"text", text}});
  CHECK(result["questions"] == "[]"_json);
  return result;
}

Value keysReadBack(const Value& file) { return run({{"view", "function"}, {"keys", file["keys"]}})["keys"]; }

TEST_CASE("every usual line end gives the same keys") {
  for (const char* end : {"\n", "\r\n", "\r"}) {
    const Value file = readFile(join({"blåbær", "Œuvre ", "", "  grün", "blåbær", ""}, end));
    CHECK(file.pick("keys count duplicates") == R"(["blåbær Œuvre grün", 3, 1])"_json);
  }
}

TEST_CASE("a title and a header are passed over, whatever the separator") {
  for (const std::string sign : {",", ";", "\t"}) {
    const std::string text =
        join({"Class of 2026", "", "id" + sign + "name", "017" + sign + R"("Berg, ""A""; jr")",
              "4" + sign + "Li", sign + "Wu", sign},
             "\n");
    CHECK(readFile(text, {{"column", "ID"}})["keys"] == "17 4");
    CHECK(readFile(text, {{"column", 1}})["blanks"] == 1);
    CHECK(keysReadBack(readFile(text, {{"column", 2}})) == list({R"(Berg, "A"; jr)", "Li", "Wu"}));
  }
  CHECK(readFile("sep=;\nkey;\n5;\n6;")["keys"] == "5 6");
  CHECK(readFile("id;price\n5;1,5\n6;2,5", {{"column", 1}})["keys"] == "5 6");
}

TEST_CASE("a cell is one key, even where it looks like something else") {
  CHECK(keysReadBack(readFile("New York\na=b\ninsert\na..c\nrandom(3)")) ==
        list({"New York", "a=b", "insert", "a..c", "random(3)"}));
}

TEST_CASE("an ambiguous file is a question, and the answer is followed") {
  const auto answered = [](const char* text, const char* question, const Fields& answer) {
    CHECK(run(keyFile, {{"text", text}})["questions.0"] == question);
    return readFile(text, answer)["keys"];
  };
  CHECK(answered("1,5\n2,5", "column", {{"column", "all"}}) == "1 5 2");
  CHECK(answered("3, 1, 2", "column", {{"column", "all"}}) == "3 1 2");
  CHECK(answered("1 000\n2 000", "separator", {{"separator", "space"}, {"column", 1}}) == "1 2");
  CHECK(answered("name\nAda\nBo", "skip", {{"skip", 0}}) == "name Ada Bo");
  CHECK(answered("Ada;Rome\nBo;Oslo", "skip", {{"skip", 0}, {"column", 2}}) == "Rome Oslo");
  CHECK(answered("1\n2\n3\nTotal", "others", {{"others", "drop"}}) == "1 2 3");
  CHECK(answered("1.2E+11\n7", "others", {{"others", "words"}}) == R"("1.2E+11" 7)");
}

TEST_CASE("what is no key file is refused with its cause") {
  CHECK(refusalOf(keyFile, {{"text", " \n\n"}}) == "text error.file.no-keys");
  CHECK(refusalOf(keyFile, {{"text", "a,1\nb,2"}, {"column", 3}}) == "column error.file.no-column column=3");
  CHECK(refusalOf(keyFile, {{"text", "x\n\"a\nb\""}, {"skip", 0}}) == "text error.file.line-end line=2");
}

TEST_CASE("a number past the limit is refused with its line") {
  CHECK(refusalOf(keyFile, {{"text", "1\n" + repeated("9", 1'300)}}) ==
        "text error.file.too-large bits=4096 line=2");
}

}  // namespace
}  // namespace hashlab::test

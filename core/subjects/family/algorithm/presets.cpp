#include "subjects/family/algorithm/presets.hpp"

#include <bit>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "formula/formula.hpp"
#include "numbers/primes.hpp"

namespace hashlab {
namespace {

constexpr std::string_view presetNames =
    "carter-wegman dot polynomial horner multiply-shift tabulation zero-a no-b composite";

using std::to_string;

class Writer {
 public:
  explicit Writer(const Scenario& scenario) : scenario_(scenario) {}

  Preset write() {
    const std::string_view name = splitList(presetNames)[scenario_.choice("preset", presetNames)];
    preset_.name = name;
    if (name == "dot" || name == "horner") {
      overVectors(name == "horner");
    } else if (name == "polynomial") {
      polynomial();
    } else if (name == "multiply-shift") {
      multiplyShift();
    } else if (name == "tabulation") {
      tabulation();
    } else {
      carterWegman(name);
    }
    return std::move(preset_);
  }

 private:
  void note(const char* field, const std::string& value) {
    preset_.fields += std::string(field) + " ";
    preset_.knobs.add(field, value);
  }

  int knob(const char* field, int fallback, int most) {
    const auto value = static_cast<int>(scenario_.integer(field, fallback, 1, most));
    note(field, to_string(value));
    return value;
  }

  void readSize(std::uint32_t fallback) {
    preset_.size = static_cast<std::uint32_t>(scenario_.integer("size", fallback, 2, limits::familySlots));
    note("size", to_string(preset_.size));
  }

  int readSizeBits(std::uint32_t fallback) {
    readSize(fallback);
    if (!std::has_single_bit(preset_.size)) fail("size", "error.family.power-of-two");
    return std::countr_zero(preset_.size);
  }

  void readModulus(std::string_view fallback) {
    preset_.keyCount = readConstant(scenario_.source("p", fallback));
    const std::uint64_t p = preset_.keyCount.toUint64().value_or(0);
    if (p < 2) fail("p", "error.family.not-a-modulus");
    if (!isPrime(p)) preset_.unmet.emplace_back("prime-p");
    note("p", preset_.keyCount.toString());
    preset_.params = "p=" + preset_.keyCount.toString() + ", ";
    preset_.universe = "0..p-1";
    readSize(3);
  }

  void readDigits(int fallback, const Number& base) {
    preset_.digits = knob("digits", fallback, limits::familyPresetTerms);
    preset_.base = base;
    preset_.keyCount = base.power(preset_.digits);
    preset_.universe = "0.." + base.toString() + "^" + to_string(preset_.digits) + "-1";
  }

  // The digit at a place, counted from 1 at the highest.
  [[nodiscard]] std::string digit(int place) const {
    const std::string base = preset_.base.toString();
    const int below = preset_.digits - place;
    if (below == 0) return "(x mod " + base + ")";
    return "((x div " + base + (below > 1 ? "^" + to_string(below) : "") + ") mod " + base + ")";
  }

  void carterWegman(std::string_view name) {
    readModulus(name == "composite" ? "6" : "5");
    const bool hasB = name != "no-b";
    preset_.hash = hasB ? "((a·x + b) mod p) mod m" : "(a·x mod p) mod m";
    preset_.params += name == "zero-a" ? "a=0..p-1" : "a=1..p-1";
    if (hasB) preset_.params += ", b=0..p-1";
    if (name == "zero-a" || !hasB) preset_.unmet.emplace_back(name);
  }

  void polynomial() {
    readModulus("5");
    const int k = knob("k", 3, limits::familyPresetTerms);
    std::vector<std::string> terms;
    std::vector<std::string> names;
    for (int power = k - 1; power >= 0; --power) {
      names.push_back("a" + to_string(power));
      terms.push_back(names.back() + (power > 0 ? "·x" : "") + (power > 1 ? "^" + to_string(power) : ""));
    }
    preset_.hash = "((" + join(terms, " + ") + ") mod p) mod m";
    preset_.params += join(names, ", ") + " = 0..p-1";
    preset_.c = Number(preset_.size) / preset_.keyCount + 1;
    preset_.independence = k;
    if (k == 1) preset_.unmet.emplace_back("degree");
  }

  // Two vectors collide under Horner's rule only at a root of their difference, of degree below `digits`.
  void overVectors(bool isHorner) {
    readSize(isHorner ? 5 : 3);
    readDigits(isHorner ? 3 : 2, preset_.size);
    if (!isPrime(preset_.size)) preset_.unmet.emplace_back("prime-m");
    std::vector<std::string> terms;
    std::vector<std::string> names;
    std::string nested = digit(1);
    for (int place = 1; place <= preset_.digits; ++place) {
      names.push_back("a" + to_string(place));
      terms.push_back(names.back() + "·" + digit(place));
      if (place > 1) nested.insert(0, "(").append("·a + " + digit(place) + ")");
    }
    preset_.hash = (isHorner ? nested : "(" + join(terms, " + ") + ")") + " mod m";
    preset_.params = (isHorner ? "a" : join(names, ", ")) + " = 0..m-1";
    if (isHorner) preset_.c = preset_.digits - 1;
  }

  void multiplyShift() {
    const int bits = knob("bits", 5, 64);
    const int kept = readSizeBits(4);
    if (kept > bits) fail("size", "error.family.wider-than-word", {{"bits", bits}});
    const std::string range = "2^" + to_string(bits);
    preset_.hash = "(a·x mod " + range + ") >> " + to_string(bits - kept);
    preset_.params = bits == 1 ? "a=1..1" : "a=1,3,...," + range + "-1";
    preset_.universe = "0.." + range + "-1";
    preset_.keyCount = Number(2).power(bits);
    preset_.c = 2;
  }

  // A table is one parameter, whose digits in base m are its entries.
  void tabulation() {
    const int entries = 1 << knob("bits", 1, 8);
    readDigits(2, entries);
    const int width = readSizeBits(2);
    if (width * entries >= static_cast<int>(limits::numberBits)) {
      fail("size", "error.family.table-too-wide", {{"limit", limits::numberBits}});
    }
    std::vector<std::string> terms;
    std::vector<std::string> names;
    for (int place = 1; place <= preset_.digits; ++place) {
      names.push_back("T" + to_string(place));
      terms.push_back("(" + names.back() + " >> " + (width > 1 ? to_string(width) + "·" : "") + digit(place) +
                      ")");
    }
    preset_.hash = "(" + join(terms, " xor ") + ") mod m";
    preset_.params = join(names, ", ") + " = 0..m^" + to_string(entries) + "-1";
    preset_.independence = 3;
  }

  const Scenario& scenario_;
  Preset preset_;
};

}  // namespace

std::string Preset::label(const Key& key) const {
  if (digits == 0 || !covers(key)) return key.text;
  std::vector<std::string> parts(digits);
  Number rest = key.code;
  for (std::size_t place = parts.size(); place-- > 0; rest = (rest / base).floor()) {
    parts[place] = rest.mod(base).toString();
  }
  return "(" + join(parts, ",") + ")";
}

Preset readPreset(const Scenario& scenario) { return Writer(scenario).write(); }

}  // namespace hashlab

#include "subjects/family/algorithm/presets.hpp"

#include <bit>

#include "base/text.hpp"
#include "formula/formula.hpp"
#include "numbers/primes.hpp"
#include "subjects/family/limits.hpp"

namespace hashlab {
namespace {

using std::to_string;

class Writer {
 public:
  explicit Writer(const Scenario& scenario) : scenario_(scenario) {}

  Preset write() {
    const std::string name = scenario_.chosen("preset");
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
  std::int64_t knob(const char* field) {
    preset_.knobs.add(field, to_string(scenario_.integer(field)));
    return scenario_.integer(field);
  }

  void readSize() { preset_.size = static_cast<std::uint32_t>(knob("size")); }

  int readSizeBits() {
    readSize();
    if (!std::has_single_bit(preset_.size)) fail("size", "error.family.power-of-two");
    return std::countr_zero(preset_.size);
  }

  void readModulus() {
    preset_.keyCount = readConstant(scenario_.source("p"));
    const std::uint64_t p = preset_.keyCount.toUint64().value_or(0);
    if (p < 2) fail("p", "error.family.not-a-modulus");
    if (!isPrime(p)) preset_.unmet.emplace_back("prime-p");
    preset_.knobs.add("p", preset_.keyCount.toString());
    preset_.params = "p=" + preset_.keyCount.toString() + ", ";
    preset_.universe = "0..p-1";
    readSize();
  }

  void readDigits(const Number& base) {
    preset_.digits = static_cast<int>(knob("digits"));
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
    readModulus();
    const bool hasB = name != "no-b";
    preset_.hash = hasB ? "((a·x + b) mod p) mod m" : "(a·x mod p) mod m";
    preset_.params += name == "zero-a" ? "a=0..p-1" : "a=1..p-1";
    if (hasB) preset_.params += ", b=0..p-1";
    if (name == "zero-a" || !hasB) preset_.unmet.emplace_back(name);
  }

  void polynomial() {
    readModulus();
    const auto k = static_cast<int>(knob("k"));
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
    readSize();
    readDigits(preset_.size);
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
    const std::int64_t bits = knob("bits");
    const int kept = readSizeBits();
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
    const int entries = 1 << knob("bits");
    readDigits(entries);
    const int width = readSizeBits();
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

std::vector<Field> presetFields() {
  const Field size = Field::integer("size", 2, limits::familySlots);
  const Field digits = Field::integer("digits", 1, limits::familyPresetTerms);
  return {Field::text("p", "5").where("preset", "carter-wegman polynomial zero-a no-b"),
          Field::text("p", "6").where("preset", "composite"),
          Field::integer("bits", 1, 64).byDefault(5).where("preset", "multiply-shift"),
          Field::integer("bits", 1, 8).byDefault(1).where("preset", "tabulation"),
          digits.byDefault(2).where("preset", "tabulation"),
          size.byDefault(5).where("preset", "horner"),
          size.byDefault(4).where("preset", "multiply-shift"),
          size.byDefault(2).where("preset", "tabulation"),
          size.byDefault(3).where("preset"),
          Field::integer("k", 1, limits::familyPresetTerms).byDefault(3).where("preset", "polynomial"),
          digits.byDefault(2).where("preset", "dot"),
          digits.byDefault(3).where("preset", "horner"),
          Field::choice("preset",
                        "carter-wegman dot polynomial horner multiply-shift tabulation zero-a no-b composite")
              .byDefault("")
              .unless("functions")};
}

Preset readPreset(const Scenario& scenario) { return Writer(scenario).write(); }

}  // namespace hashlab

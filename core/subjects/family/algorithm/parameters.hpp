#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formula/formula.hpp"
#include "subjects/family/algorithm/declarations.hpp"

namespace hashlab {

// A name that takes several values, and so tells the functions of a family apart.
struct Parameter {
  struct Run {
    Number first;
    Number step;
    std::uint32_t count;
  };

  std::string name;
  std::size_t valueIndex;  // among a formula's values
  std::vector<Run> runs;
  std::uint32_t count = 0;

  [[nodiscard]] Number at(std::uint32_t index) const;
};

// A parameter as it is declared, with any number of values.
struct WideParameter {
  struct Run {
    Number first;
    Number step;
    Number count;
  };

  std::string name;
  std::size_t valueIndex;
  std::vector<Run> runs;
  Number count;

  [[nodiscard]] Number at(Number index) const;
};

// Every combination of the parameters' values, numbered with the first parameter varying slowest.
struct ParameterSpace {
  // What a formula is evaluated with: the size and the constants, and room for the key and the parameters.
  std::vector<Number> constants;
  std::vector<Parameter> parameters;

  [[nodiscard]] std::uint32_t count() const;
  [[nodiscard]] std::vector<Number> valuesOf(std::uint32_t combination) const;
};

// The edit that lets a parameter start at 0 in place of 1, or the other way round.
struct ZeroSwitch {
  std::size_t parameter;
  bool allowsZero;  // after the edit
  std::string text;
};

// Gives the names of the `params` field their values. It works in steps, because the formula needs the
// names, the size may come from the formula, and the ranges may need the size.
class ParameterReader {
 public:
  ParameterReader(Source source, std::optional<std::uint32_t> size);
  ParameterReader(const ParameterReader&) = delete;
  ParameterReader& operator=(const ParameterReader&) = delete;

  [[nodiscard]] const Vocabulary& vocabulary() const { return vocabulary_; }
  // As given, or as set by "m=3" among the parameters.
  [[nodiscard]] std::optional<std::uint32_t> size() const { return size_; }
  void setSize(std::uint32_t size);

  // A formula over the constants, which is the `part` of `source`.
  [[nodiscard]] Number evaluate(const Source& source, std::string_view part) const;
  [[nodiscard]] const std::vector<Number>& constants() const { return values_; }
  [[nodiscard]] std::vector<WideParameter> ranges() const;
  // Fails if there are too many functions to number.
  [[nodiscard]] ParameterSpace space() const;
  // For `a`, or else the first parameter, if it is a plain range from 0 or 1.
  [[nodiscard]] std::optional<ZeroSwitch> zeroSwitch(const ParameterSpace& space) const;

 private:
  void readSize(const Declaration& declaration);
  [[nodiscard]] Number wholeNumber(std::string_view part) const;
  [[nodiscard]] WideParameter::Run readRun(const Declaration& declaration, const ValueText& text) const;

  Source source_;
  std::vector<Declaration> declarations_;  // point into source_
  Vocabulary vocabulary_;
  std::optional<std::uint32_t> size_;
  std::vector<Number> values_;
  std::vector<std::size_t> unknown_;  // declarations that have no single value, or none yet
};

// Empty unless the number can be a count of slots.
std::optional<std::uint32_t> asSize(const Number& number);

}  // namespace hashlab

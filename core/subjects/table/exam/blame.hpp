#pragma once

#include <map>

#include "subjects/table/exam/worked_table.hpp"

namespace hashlab {

// Tells a student's mistakes from their consequences. It looks for the fewest slips with which the rule
// gives the student's table, where a slip puts one key where the student has it.
class Blame {
 public:
  // Both must outlive it.
  Blame(WorkedTable& worked, const Placement& given);

  // One slice of work. True once finished.
  bool advance();
  [[nodiscard]] bool isRight(KeyId key) const;
  // Once finished: the key is wrong, and the rule does not put it there given the other slips.
  [[nodiscard]] bool isMistake(KeyId key) const;

 private:
  // A way in which the student may have come so far.
  struct Story {
    Placement table;
    std::vector<KeyId> slips;
  };

  [[nodiscard]] std::size_t wrongSlipsIn(const Story& story) const;
  // Less is likelier. Of two stories with as many slips, the one with fewer that ended up right is.
  [[nodiscard]] std::size_t costOf(const Story& story) const;
  [[nodiscard]] bool isAsGiven(const Placement& table, KeyId key) const;
  [[nodiscard]] bool isDeletedWithin(KeyId key, std::size_t operations) const;
  void extend(const Story& story);
  void slip(Story story, KeyId key);
  void keep(const Story& story);
  void finishOperation();

  WorkedTable& worked_;
  const Placement& given_;
  std::vector<std::uint8_t> rights_;
  std::size_t done_ = 0;
  std::vector<Story> stories_;
  // After the next operation: the likeliest story of each table, and where it is by that table's spelling.
  std::vector<Story> next_;
  std::map<std::string, std::uint32_t> places_;
};

}  // namespace hashlab

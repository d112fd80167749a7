#pragma once

#include "subjects/family/algorithm/family.hpp"

namespace hashlab {

// Finds the least c for which a family is (c, k)-universal: for every set of k keys, it counts the
// functions behind each combination of values.
class Independence {
 public:
  // Fails on `independence` if that is past the limits on work.
  Independence(const Family& family, std::size_t k);

  void advance();
  [[nodiscard]] bool finished() const { return setsDone_ == sets_; }
  [[nodiscard]] double progress() const;
  // `{k, c, sets, witness}`, once finished.
  [[nodiscard]] JsonObject toJson() const;

 private:
  // The functions that agree with `function` on the current set of keys.
  struct Group {
    std::uint32_t function = 0;
    std::uint32_t count = 0;
  };

  void tabulate();
  void nextSet();
  // Adds the next functions to their groups. It is in the kernel.
  void group(std::uint32_t functions);

  const Family& family_;
  std::uint32_t count_;
  std::uint64_t sets_ = 1;
  std::uint64_t setsDone_ = 0;
  std::vector<std::uint32_t> slots_;  // key by key
  std::uint32_t tabulated_ = 0;
  std::vector<std::size_t> set_;
  std::uint32_t next_ = 0;
  std::vector<Group> groups_;  // open addressing, at most half full
  Group largest_;
  std::vector<std::size_t> witness_;
};

}  // namespace hashlab

#pragma once

#include <vector>

#include "subjects/perfect/algorithm/shape.hpp"
#include "subjects/perfect/algorithm/table.hpp"

namespace hashlab::perfect {

// Functions that the user chose. Each gets one try, and the construction stops if it fails.
struct Fixed {
  struct ForBucket {
    std::uint32_t bucket;
    Function function;
  };
  std::optional<HashFunction> hash;
  std::vector<ForBucket> buckets;
};

// One function on trial.
struct Attempt {
  std::uint32_t bucket = nobody;  // none on the first level
  std::uint32_t number = 0;       // from 1
  Function function;
  bool isFixed = false;
  std::vector<std::uint32_t> slots;  // of all keys, or of the bucket's members
  std::uint64_t sum = 0;             // the first level's sum, or a bucket's C(h)
  bool accepted = false;
};

// As it stands, the silent one.
class Observer {
 public:
  Observer() = default;
  Observer(const Observer&) = delete;
  Observer& operator=(const Observer&) = delete;
  virtual ~Observer() = default;
  virtual void tried(const Attempt& /*attempt*/, const Table& /*table*/) {}
};

// The construction of all three schemes. What it is given must outlive it.
class Builder {
 public:
  Builder(const KeySet& keys, const Shape& shape, const Fixed& fixed, std::uint64_t seed, Observer& observer);

  // One slice of work. True once the table is built or a fixed function has failed.
  bool advance();
  [[nodiscard]] double progress() const;
  [[nodiscard]] const Table& table() const { return table_; }
  [[nodiscard]] std::uint32_t firstTries() const { return firstTries_; }
  // The try of the fixed function that failed, if one did.
  [[nodiscard]] const Attempt* failure() const { return hasFailed_ ? &attempt_ : nullptr; }

 private:
  void begin(std::uint32_t bucket, std::uint32_t number, const Function* fixed);
  void hash(std::uint32_t key, std::uint32_t size);
  bool conclude(bool accepted);
  void stepFirstLevel();
  void layOut();
  std::uint32_t tryBucket();

  const KeySet& keys_;
  const Shape& shape_;
  const Fixed& fixed_;
  Observer& observer_;
  Random random_;
  Function typed_;
  Table table_;
  Attempt attempt_;
  std::uint32_t firstTries_ = 0;
  std::uint32_t nextBucket_ = 0;
  bool isLaidOut_ = false;
  bool hasFailed_ = false;
};

}  // namespace hashlab::perfect

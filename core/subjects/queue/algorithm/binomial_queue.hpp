#pragma once

#include <cstdint>
#include <vector>

#include "subjects/table/algorithm/key_book.hpp"

namespace hashlab {

// An item is one insertion of a key. It keeps its number while it moves from node to node.
using ItemId = std::uint32_t;
using NodeId = std::uint32_t;
constexpr std::uint32_t none = noKey;

// Trees of one rank meet in this order: the queue's own, the other queue's, the carry.
// Each enum is in the order of its field's values, with the default first.
enum class Stays : std::uint8_t { Carry, Own, Other };
enum class Tie : std::uint8_t { First, Last };

struct QueueConventions {
  Stays stays = Stays::Carry;
  Tie tie = Tie::First;
};

// Hears of each change just after it is made.
class QueueObserver {
 public:
  QueueObserver() = default;
  QueueObserver(const QueueObserver&) = delete;
  QueueObserver& operator=(const QueueObserver&) = delete;
  virtual ~QueueObserver() = default;

  struct Link {
    std::uint32_t rank;
    ItemId first, second, winner;
    ItemId stays;  // the third root of this rank, or none
  };
  virtual void linked(const Link& /*link*/) {}
  virtual void swapped(ItemId /*risen*/, ItemId /*sunk*/) {}
  // The root has gone, and its `orphans` descendants are about to be merged back.
  virtual void removed(ItemId /*item*/, std::uint32_t /*orphans*/) {}
};

// A binomial queue. Queues that are to be merged keep their nodes in one `Store`, so a merge copies nothing.
class BinomialQueue {
 public:
  struct Node {
    ItemId item;
    NodeId previous, next;                               // the circular root list, by rising rank
    NodeId parent = none, child = none, sibling = none;  // children by falling rank
    std::uint32_t rank = 0;
  };
  struct Item {
    KeyId key;
    NodeId node;
  };
  struct Store {
    const KeyBook& keys;
    QueueConventions conventions;
    std::vector<Node> nodes = {};
    std::vector<Item> items = {};
  };

  BinomialQueue(Store& store, QueueObserver& observer) : store_(store), observer_(observer) {}

  // The new item's number is the number of items that the store had.
  ItemId insert(KeyId key);
  // Leaves `other` empty.
  void merge(BinomialQueue& other);
  // `key` must not be larger than the item's.
  void decrease(ItemId item, KeyId key);
  void erase(ItemId item);

  // None if the queue is empty.
  [[nodiscard]] ItemId minimum() const { return min_ == none ? none : node(min_).item; }
  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] std::vector<NodeId> roots() const;

 private:
  [[nodiscard]] Node& node(NodeId id) const { return store_.nodes[id]; }
  [[nodiscard]] bool isLess(NodeId left, NodeId right) const;
  void offerMinimum(NodeId root);
  NodeId join(NodeId front, NodeId back);
  void unlist(NodeId& list, NodeId root);
  NodeId takeRank(NodeId& list, std::uint32_t rank);
  NodeId link(NodeId first, NodeId second, NodeId stays);
  void add(NodeId others);
  NodeId swapWithParent(NodeId child);

  Store& store_;
  QueueObserver& observer_;
  NodeId first_ = none;  // the root of least rank
  NodeId min_ = none;
  std::uint32_t size_ = 0;
};

}  // namespace hashlab

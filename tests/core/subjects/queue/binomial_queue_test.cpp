#include "subjects/queue/algorithm/binomial_queue.hpp"

#include <doctest/doctest.h>

#include <set>

#include "numbers/random.hpp"
#include "subjects/queue/algorithm/item_index.hpp"

namespace hashlab {
namespace {

using Store = BinomialQueue::Store;

// Key number k is the integer k, so the numbers compare as the keys do.
KeyId keyAt(const Store& store, NodeId node) { return store.items[store.nodes[node].item].key; }

// Collects the tree's keys. False unless it is a heap-ordered binomial tree whose pointers agree.
bool isSound(const Store& store, NodeId root, std::multiset<KeyId>& keys) {
  keys.insert(keyAt(store, root));
  std::uint32_t rank = store.nodes[root].rank;
  for (NodeId child = store.nodes[root].child; child != none; child = store.nodes[child].sibling) {
    const BinomialQueue::Node& node = store.nodes[child];
    if (node.rank != --rank || node.parent != root || keyAt(store, child) < keyAt(store, root) ||
        !isSound(store, child, keys))
      return false;
  }
  return rank == 0 && store.items[store.nodes[root].item].node == root;
}

void checkAgainst(const std::multiset<KeyId>& model, const Store& store, const BinomialQueue& queue) {
  const std::vector<NodeId> roots = queue.roots();
  std::multiset<KeyId> keys;
  std::size_t bits = 0;
  for (std::size_t i = 0; i < roots.size(); ++i) {
    const BinomialQueue::Node& root = store.nodes[roots[i]];
    REQUIRE(isSound(store, roots[i], keys));
    REQUIRE((root.parent == none && root.sibling == none));
    REQUIRE((root.next == roots[(i + 1) % roots.size()] && store.nodes[root.next].previous == roots[i]));
    REQUIRE(bits < (1U << root.rank));
    bits += 1U << root.rank;
  }
  REQUIRE((keys == model));
  REQUIRE((bits == model.size() && queue.size() == model.size()));
  REQUIRE((queue.minimum() == none) == model.empty());
  if (model.empty()) return;
  const BinomialQueue::Item& minimum = store.items[queue.minimum()];
  REQUIRE((minimum.key == *model.begin() && store.nodes[minimum.node].parent == none));
}

void runAgainstMultiset(QueueConventions conventions, KeyId keyCount, Random& random) {
  KeyBook keys;
  for (KeyId key = 0; key < keyCount; ++key) keys.add(integerKey(key));
  Store store{keys, conventions};
  QueueObserver nobody;
  BinomialQueue queue(store, nobody);
  ItemIndex index(keys);
  std::multiset<KeyId> model;
  const auto draw = [&](std::uint64_t bound) { return static_cast<KeyId>(random.below(bound)); };
  const auto remember = [&](KeyId key, ItemId item) {
    index.add(key, item);
    model.insert(key);
  };
  const auto forget = [&](ItemId item) {
    index.remove(store.items[item].key, item);
    model.erase(model.find(store.items[item].key));
  };

  for (int round = 0; round < 900; ++round) {
    const KeyId key = draw(keyCount);
    const ItemId item = index.find(key).item;
    REQUIRE((item != none) == model.contains(key));
    // The queue grows, and then runs empty.
    const KeyId action = round < 300 ? draw(6) : 2 + draw(4);
    if (action == 0) {
      remember(key, queue.insert(key));
    } else if (action == 1) {
      BinomialQueue other(store, nobody);
      for (KeyId left = draw(12); left > 0; --left) {
        const KeyId added = draw(keyCount);
        remember(added, other.insert(added));
      }
      queue.merge(other);
      checkAgainst({}, store, other);
    } else if (action == 2 && item != none) {
      const KeyId lower = draw(key + 1);
      forget(item);
      remember(lower, item);
      queue.decrease(item, lower);
    } else if (const ItemId leaving = action == 3 ? item : queue.minimum(); leaving != none) {
      forget(leaving);
      queue.erase(leaving);
    }
    checkAgainst(model, store, queue);
  }
}

TEST_CASE("a binomial queue equals std::multiset and keeps its invariants, under every convention") {
  Random random(1);
  for (const Stays stays : {Stays::Carry, Stays::Own, Stays::Other}) {
    for (const Tie tie : {Tie::First, Tie::Last}) {
      for (const KeyId keyCount : {3U, 150U}) runAgainstMultiset({stays, tie}, keyCount, random);
    }
  }
}

}  // namespace
}  // namespace hashlab

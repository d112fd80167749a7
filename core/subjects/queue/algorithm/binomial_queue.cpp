#include "subjects/queue/algorithm/binomial_queue.hpp"

#include <utility>

namespace hashlab {

ItemId BinomialQueue::insert(KeyId key) {
  const auto id = static_cast<NodeId>(store_.nodes.size());
  store_.nodes.push_back({id, id, id});
  store_.items.push_back({key, id});
  offerMinimum(id);
  ++size_;
  add(id);
  return id;
}

void BinomialQueue::merge(BinomialQueue& other) {
  if (other.size_ == 0) return;
  offerMinimum(std::exchange(other.min_, none));
  size_ += std::exchange(other.size_, 0);
  add(std::exchange(other.first_, none));
}

void BinomialQueue::decrease(ItemId item, KeyId key) {
  store_.items[item].key = key;
  NodeId at = store_.items[item].node;
  while (node(at).parent != none && isLess(at, node(at).parent)) at = swapWithParent(at);
  if (node(at).parent == none) offerMinimum(at);
}

void BinomialQueue::erase(ItemId item) {
  NodeId root = store_.items[item].node;
  while (node(root).parent != none) root = swapWithParent(root);
  unlist(first_, root);
  NodeId orphans = none;
  for (NodeId child = node(root).child; child != none; child = std::exchange(node(child).sibling, none)) {
    node(child).parent = none;
    orphans = join(child, orphans);
  }
  min_ = none;
  --size_;
  observer_.removed(item, (1U << node(root).rank) - 1);
  add(orphans);
  for (const NodeId each : roots()) offerMinimum(each);
}

std::vector<NodeId> BinomialQueue::roots() const {
  std::vector<NodeId> list;
  for (NodeId root = first_; root != none; root = node(root).next == first_ ? none : node(root).next) {
    list.push_back(root);
  }
  return list;
}

bool BinomialQueue::isLess(NodeId left, NodeId right) const {
  const auto keyAt = [&](NodeId id) -> const Key& { return store_.keys[store_.items[node(id).item].key]; };
  return comesBefore(keyAt(left), keyAt(right));
}

void BinomialQueue::offerMinimum(NodeId root) {
  if (min_ == none || isLess(root, min_)) min_ = root;
}

// Two circular lists as one. A node that is in no list is a list of its own.
NodeId BinomialQueue::join(NodeId front, NodeId back) {
  if (front == none || back == none) return front == none ? back : front;
  node(node(front).previous).next = back;
  node(node(back).previous).next = front;
  std::swap(node(front).previous, node(back).previous);
  return front;
}

void BinomialQueue::unlist(NodeId& list, NodeId root) {
  Node& leaving = node(root);
  if (list == root) list = leaving.next == root ? none : leaving.next;
  node(leaving.previous).next = leaving.next;
  node(leaving.next).previous = leaving.previous;
  leaving.previous = leaving.next = root;
}

NodeId BinomialQueue::takeRank(NodeId& list, std::uint32_t rank) {
  const NodeId root = list;
  if (root == none || node(root).rank != rank) return none;
  unlist(list, root);
  return root;
}

NodeId BinomialQueue::link(NodeId first, NodeId second, NodeId stays) {
  const bool secondWins =
      store_.conventions.tie == Tie::First ? isLess(second, first) : !isLess(first, second);
  const NodeId winner = secondWins ? second : first;
  const NodeId loser = secondWins ? first : second;
  node(loser).parent = winner;
  node(loser).sibling = std::exchange(node(winner).child, loser);
  ++node(winner).rank;
  if (min_ == loser) min_ = winner;  // a tie
  observer_.linked({node(loser).rank, node(first).item, node(second).item, node(winner).item,
                    stays == none ? none : node(stays).item});
  return winner;
}

// Binary addition. It stops with the last carry, so an insert does not visit the larger trees.
void BinomialQueue::add(NodeId others) {
  NodeId sum = none;
  NodeId carry = none;
  for (std::uint32_t rank = 0; others != none || carry != none; ++rank) {
    NodeId own = takeRank(first_, rank);
    NodeId other = takeRank(others, rank);
    NodeId stays = none;
    if (own != none && other != none && carry != none) {
      const Stays choice = store_.conventions.stays;
      NodeId& uncarried = choice == Stays::Own ? own : other;
      stays = std::exchange(choice == Stays::Carry ? carry : uncarried, none);
    }
    // Close the gaps, so that the trees left are `own` and then `other`.
    if (other == none) std::swap(other, carry);
    if (own == none) own = std::exchange(other, carry);
    carry = other == none ? none : link(own, other, stays);
    sum = join(sum, other == none ? own : stays);
  }
  first_ = join(sum, first_);
}

NodeId BinomialQueue::swapWithParent(NodeId child) {
  const NodeId parent = node(child).parent;
  std::swap(node(child).item, node(parent).item);
  store_.items[node(child).item].node = child;
  store_.items[node(parent).item].node = parent;
  observer_.swapped(node(parent).item, node(child).item);
  return parent;
}

}  // namespace hashlab

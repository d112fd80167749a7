#include "subjects/queue/questions.hpp"

#include <array>
#include <bit>

namespace hashlab {
namespace {

std::string inBinary(std::uint32_t count) {
  std::string digits = "₂";
  for (; count > 0; count /= 2) digits.insert(0, count % 2 == 0 ? "0" : "1");
  return digits;
}

}  // namespace

void QueueQuestions::beginOperation(std::size_t index) {
  quiz_.beginOperation(index);
  hasRemoved_ = false;
}

void QueueQuestions::beganAdding(std::size_t step, std::uint32_t own, std::uint32_t added) {
  addition_ = {step + 1, own, added};
}

void QueueQuestions::removed(ItemId item) {
  isGone_.resize(store_.items.size());
  isGone_[item] = true;
  hasRemoved_ = true;
}

void QueueQuestions::linked(std::size_t step, const QueueObserver::Link& link) {
  if (quiz_.isFull()) return;
  const ItemId loser = link.winner == link.first ? link.second : link.first;
  Question question(step, "wins", "key", keyOf(link.winner), {{"rank", link.rank}});
  question.afterPause();
  question.explain(keyOf(loser), "larger-root");
  question.because("lowest-rank");
  if (link.stays != none) {
    question.because("three-meet", {{"key", keyOf(link.stays)}});
    constexpr std::array reasons{"carry-stays", "own-stays", "other-stays"};
    question.explain(keyOf(link.stays), reasons.at(static_cast<std::size_t>(store_.conventions.stays)));
  }
  for (const ItemId root : roots(loser)) {
    question.offer(keyOf(root)).explain(keyOf(root), "other-rank", {{"theirs", nodeOf(root).rank}});
  }
  question.because(keyOf(loser) == keyOf(link.winner) ? "equal-roots" : "two-roots",
                   {{"key", keyOf(link.winner)}, {"other", keyOf(loser)}});
  // The count of links is asked first, though it is known last.
  waiting_.push_back(std::move(question));
}

void QueueQuestions::summed(std::size_t step, std::uint32_t links, ItemId minimum) {
  if (quiz_.isFull()) return;
  const auto [start, own, added] = addition_;
  if (own > 0 && added > 0) {
    Question question(start, "links", "number", std::to_string(links),
                      {{"own", own}, {"added", added}, {"bits", inBinary(own) + " + " + inBinary(added)}});
    question.because("carries", {{"sum", inBinary(own + added)}, {"links", links}});
    question.explain(std::popcount(own & added), "carry-forgotten");
    if (links == 0) question.explain(1, "no-equal-ranks");
    quiz_.add(question);
  }
  for (const Question& question : waiting_) quiz_.add(question);
  waiting_.clear();
  if (!hasRemoved_) return;
  const std::vector<ItemId> items = roots();
  if (items.size() < 2) return;
  Question question(step, "minimum", "key", keyOf(minimum), {});
  question.afterPause();
  std::vector<std::string> keys;
  for (const ItemId root : items) {
    keys.push_back(keyOf(root));
    question.offer(keyOf(root)).explain(keyOf(root), "smaller-root");
  }
  quiz_.add(question.because("roots", {{"roots", abridged(keys)}}));
}

void QueueQuestions::rose(std::size_t step, ItemId item, ItemId sunk, bool isDeleted) {
  Question question(step, isDeleted ? "lifts" : "rises", "key", keyOf(sunk), {{"key", keyOf(item)}});
  question.offer(keyOf(sunk));
  offerAncestors(question, item);
  const char* reason = isDeleted ? "to-the-root" : "below-parent";
  quiz_.add(question.explain(noAnswer, reason).because("parent", {{"other", keyOf(sunk)}}).because(reason));
}

void QueueQuestions::rested(std::size_t step, ItemId item) {
  const NodeId parent = nodeOf(item).parent;
  if (parent == none) return;
  Question question(step, "rises", "key", std::string(noAnswer), {{"key", keyOf(item)}});
  const std::string& above = keyOf(store_.nodes[parent].item);
  question.explain(above, "not-below-parent")
      .because("parent", {{"other", above}})
      .because("not-below-parent");
  offerAncestors(question, item);
  quiz_.add(question);
}

const std::string& QueueQuestions::keyOf(ItemId item) const {
  return store_.keys[store_.items[item].key].text;
}

const BinomialQueue::Node& QueueQuestions::nodeOf(ItemId item) const {
  return store_.nodes[store_.items[item].node];
}

// During an addition the roots are in several lists, so they are found among the nodes. They come in the
// order of their nodes, which says nothing of who wins.
std::vector<ItemId> QueueQuestions::roots(ItemId also) const {
  std::vector<ItemId> items;
  for (const BinomialQueue::Node& node : store_.nodes) {
    const bool isGone = node.item < isGone_.size() && isGone_[node.item];
    if (node.item == also || (node.parent == none && !isGone)) items.push_back(node.item);
  }
  return items;
}

void QueueQuestions::offerAncestors(Question& question, ItemId item) const {
  for (NodeId node = nodeOf(item).parent; node != none; node = store_.nodes[node].parent) {
    const std::string& key = keyOf(store_.nodes[node].item);
    question.offer(key).explain(key, "parent-only");
  }
  question.offer(noAnswer);
}

}  // namespace hashlab

#include "subjects/queue/trees.hpp"

namespace hashlab {
namespace {

Json describeTree(const BinomialQueue::Store& store, NodeId root, TreeForm form) {
  JsonArray children;
  for (NodeId child = store.nodes[root].child; child != none; child = store.nodes[child].sibling) {
    children.push(describeTree(store, child, form));
  }
  const ItemId item = store.nodes[root].item;
  const KeyId key = store.items[item].key;
  if (form == TreeForm::Result) return JsonObject{{"key", store.keys[key].text}, {"children", children}};
  return JsonObject{{"item", item}, {"key", key}, {"children", children}};
}

}  // namespace

JsonArray describeForest(const BinomialQueue::Store& store, const BinomialQueue& queue, TreeForm form) {
  JsonArray trees;
  for (const NodeId root : queue.roots()) trees.push(describeTree(store, root, form));
  return trees;
}

JsonObject exploreTree(std::uint32_t rank) {
  KeyBook keys;
  const KeyId key = keys.add(integerKey(0));
  BinomialQueue::Store store{keys, {}};
  QueueObserver nobody;
  BinomialQueue queue(store, nobody);
  while (queue.size() < 1U << rank) queue.insert(key);

  std::vector<std::uint32_t> depths(rank + 1);
  for (const BinomialQueue::Node& node : store.nodes) {
    std::size_t depth = 0;
    for (NodeId above = node.parent; above != none; above = store.nodes[above].parent) ++depth;
    ++depths[depth];
  }
  return {{"rank", rank},
          {"size", queue.size()},
          {"depths", depths},
          {"shape", describeTree(store, queue.roots().front(), TreeForm::Trace)}};
}

}  // namespace hashlab

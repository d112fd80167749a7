#include "subjects/chart/algorithm/warm_heap.hpp"

#include <doctest/doctest.h>

TEST_CASE("a large block is touched a mebibyte at a time, and a small one not at all") {
  const auto slicesFor = [](std::size_t bytes) {
    hashlab::WarmHeap heap(bytes);
    int slices = 0;
    while (slices < 100 && heap.touchMore()) ++slices;
    return slices;
  };
  CHECK(slicesFor(80'000) == 0);
  CHECK(slicesFor((20U << 20U) + 1) == 21);
}

#include "subjects/function/algorithm/word_hash.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace hashlab {

std::vector<WordHash::Step> WordHash::steps(const Key& key, bool reducing) const {
  if (key.code < 0) fail("keys", "error.function.negative", {{"key", excerpt(key.text)}});
  std::vector<Step> steps;
  const Number base = Number::fromUnsigned(radix);
  for (Number rest = key.code; steps.empty() || rest != 0;) {
    const Number word = rest.mod(base);
    steps.push_back({word, 0, 0});
    rest = (rest - word) / base;
  }
  std::reverse(steps.begin(), steps.end());
  if (!isHorner && steps.size() > factors.size()) {
    fail("a", "error.function.few-factors",
         {{"key", excerpt(key.text)}, {"words", steps.size()}, {"count", factors.size()}});
  }
  Number sum;
  for (std::size_t i = 0; i < steps.size(); ++i) {
    Step& step = steps[i];
    step.factor = factors[isHorner ? 0 : factors.size() - steps.size() + i];
    step.sum = isHorner ? sum * step.factor + step.word : sum + step.factor * step.word;
    sum = reducing ? step.sum.mod(modulus) : step.sum;
  }
  return steps;
}

}  // namespace hashlab

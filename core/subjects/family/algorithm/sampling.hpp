#pragma once

#include <vector>

#include "numbers/number.hpp"
#include "numbers/random.hpp"

// Draws from families and universes of any size. Stored seeds rely on every draw here.
namespace hashlab {

// Exactly uniform on 0..bound-1.
Number drawBelow(Random& random, const Number& bound);

// The places of the keys to examine, in order: all of a small universe, else both ends and a random rest.
std::vector<Number> samplePlaces(const Number& keyCount, Random random);

// One end of the interval for a probability after `hits` in `trials`, from Chernoff's bound. The truth
// is beyond that end with probability at most `risk`, however few the trials. `side` is 0 or 1.
double confidenceBound(std::uint32_t hits, std::uint32_t trials, double risk, double side);

}  // namespace hashlab

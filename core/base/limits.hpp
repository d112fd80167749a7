#pragma once

#include <cstddef>
#include <cstdint>

// Every bound on input and work, listed in docs/reference/limits.md. A release may raise one, never lower it.
namespace hashlab::limits {

// Any scenario
constexpr std::size_t fieldBytes = 32'000'000;
constexpr std::uint64_t sliceEffort = 1'500'000'000;

// Formulas and keys
constexpr std::size_t formulaLength = 1'000;
constexpr std::size_t formulaNesting = 50;
constexpr std::size_t numberBits = 4'096;
constexpr std::size_t formulaNodes = 2'000;
constexpr std::int64_t rootDegree = 10;
constexpr std::size_t valueTableKeys = 100'000;
constexpr std::size_t fileKeys = 2'000'000;
constexpr std::size_t fileColumns = 200;

// Tables
constexpr std::uint32_t tableSlots = 65'536;
constexpr std::size_t tableOperations = 20'000;
constexpr std::size_t traceSteps = 500'000;
constexpr std::size_t traceBytes = 64'000'000;
constexpr std::size_t workedSteps = 20'000;
constexpr std::uint32_t cuckooRounds = 100'000;
constexpr std::uint32_t rehashDraws = 50;
constexpr std::uint64_t rebuildProbes = 4'000'000;
constexpr std::uint64_t meanProbes = 40'000'000;
constexpr std::uint64_t passingMeanProbes = 300'000;

// Functions
constexpr std::size_t functionKeys = 100'000;
constexpr std::int64_t functionSlots = 4'294'967'296;
constexpr std::size_t badKeys = 1'000;
constexpr std::size_t badKeyScan = 200'000;
constexpr std::size_t circleKeys = 200;
constexpr std::size_t workedParts = 64;

// Families
constexpr std::size_t familyTableBytes = 1'000'000;
constexpr std::int64_t familySlotNames = 1'000;
constexpr int familyPresetTerms = 16;
constexpr std::int64_t independenceKeys = 32;
constexpr std::int64_t independenceValues = 8'000'000;
constexpr std::int64_t independenceReads = 4'000'000'000;
constexpr std::uint32_t familySamples = 1'000'000;
constexpr std::int64_t sampledKeys = 128;
constexpr std::uint32_t sampledExactly = 2'000'000;
constexpr std::size_t familyParameterBytes = 2'000;
constexpr std::size_t familyKeys = 2'048;
constexpr std::uint32_t familySlots = 4'294'967'295;
constexpr std::uint32_t familyFunctions = 100'000'000;
constexpr std::uint64_t familyEvaluations = 2'500'000'000;
constexpr std::uint64_t familyComparisons = 1'000'000'000'000;
constexpr std::size_t familyListedFunctions = 10'000;
constexpr std::size_t familyWindowKeys = 64;
constexpr std::size_t familyOverviewBlocks = 100;
constexpr std::size_t familyWindowFunctions = 500;
constexpr std::size_t familyWindowValues = 8'192;
constexpr std::uint32_t familyGridModulus = 2'048;
constexpr std::uint32_t familyGridWindow = 48;
constexpr std::uint32_t familyGridLabels = 13;
constexpr std::int64_t familyBars = 60;

// Perfect hashing
constexpr std::size_t perfectKeys = 2'000'000;
constexpr std::uint32_t perfectCells = 16'777'216;
constexpr std::uint32_t perfectTries = 100;
constexpr std::int64_t perfectKnob = 100;
constexpr std::size_t perfectFixed = 200;
constexpr std::size_t perfectLookups = 1'000;
constexpr std::uint32_t perfectSeeds = 100'000;
constexpr std::uint64_t perfectSeedWork = 500'000'000;
constexpr std::uint32_t perfectDrawnKeys = 64;
constexpr std::uint32_t perfectDrawnBuckets = 128;
constexpr std::uint32_t perfectDrawnCells = 400;

// Charts
constexpr std::uint32_t chartSlots = 16'777'216;
constexpr std::uint32_t chartKeys = 33'554'432;
constexpr std::uint32_t chartLoad = 100;
constexpr std::size_t chartLoads = 200;
constexpr std::uint32_t chartTrials = 1'000'000;
constexpr std::uint64_t chartSizeTimesTrials = 500'000'000;
constexpr std::uint64_t chartWork = 50'000'000'000;
constexpr std::uint64_t chartTableProbes = 2'000'000'000;
constexpr std::size_t chartListedKeys = 1'000'000;
constexpr std::int64_t chartStride = 4'294'967'296;
constexpr std::int64_t chartDegree = 32;
constexpr std::int64_t chartLine = 4'096;
constexpr std::size_t chartDistribution = 32;

// Queues
constexpr std::size_t queueKeys = 4'096;
constexpr std::size_t queueOperations = 10'000;
constexpr std::int64_t exploredRank = 5;

// Practice
constexpr std::size_t questions = 500;
constexpr std::size_t operationQuestions = 20;
constexpr std::size_t exerciseTries = 5'000;
constexpr std::uint32_t exerciseSlots = 31;
constexpr std::size_t exerciseKeys = 16;
constexpr std::size_t exerciseProbes = 6;

}  // namespace hashlab::limits

#include "run/run.hpp"
#include "front_door.hpp"

namespace hashlab::test {
namespace {

TEST_CASE("common fields are checked") {
  CHECK(refusalOf({{"v", 2}, {"future", "x"}}) == "v error.field.newer-version known=1 version=2");
  CHECK(refusalOf({{"sise", 7}}) == "sise error.field.unknown known=* name=sise");
  CHECK(refusalOf({{"view", "tabel"}}) == "view error.field.not-an-option options=* text=tabel");
  CHECK(refusalOf({{"seed", -1}}) == "seed error.field.not-integer text=-1");
}

// The number of slices that the run takes.
int checkProgress(const Fields& fields) {
  CAPTURE(fields);
  Run job(fields.scenario());
  double progress = 0;
  int slices = 1;
  for (; !job.advance(); ++slices) {
    CHECK(job.progress() >= progress);
    progress = job.progress();
  }
  CHECK(progress > 0);
  CHECK(progress <= job.progress());
  CHECK(job.progress() <= 1);
  return slices;
}

TEST_CASE("long work comes in slices, and its progress rises") {
  CHECK(checkProgress({{"strategy", "linear"}, {"size", 2'003}, {"ops", "0..1500 step 3"}}) > 1);
  CHECK(checkProgress({{"view", "function"}, {"keys", "1..10000"}, {"bad", 20}}) > 1);
  CHECK(checkProgress({{"view", "family"}, {"preset", "carter-wegman"}, {"p", 53}, {"show", "theorems"}}) >
        1);
  CHECK(checkProgress({{"view", "family"},
                       {"preset", "carter-wegman"},
                       {"p", 31},
                       {"show", "why"},
                       {"independence", 2}}) > 1);
  CHECK(checkProgress({{"view", "family"}, {"preset", "carter-wegman"}, {"p", 11}, {"samples", 1'000}}) > 1);
  CHECK(checkProgress({{"view", "perfect"}, {"keys", "1..1000"}, {"seeds", 50}}) > 1);
  CHECK(checkProgress({{"view", "chart"}, {"size", 4'001}, {"trials", 5}}) > 1);
  CHECK(checkProgress({{"view", "queue"}, {"ops", "insert 1..2000"}}) > 1);
  CHECK(checkProgress({{"view", "key-file"}, {"text", repeated("7\n", 20'000)}}) > 1);
}

TEST_CASE("a chart fills in trial by trial, and a table shows nothing before its end") {
  const Fields fields{{"view", "chart"}, {"strategies", "linear"}, {"size", 10'007}, {"loads", 0.5}};
  Run chart(fields.with({{"trials", 1'000}}).scenario());
  Value point;
  do {
    REQUIRE(!chart.advance());
    point = Value::read(chart.partialResult().text())["series.0.points.0"];
  } while (point["trials"].number() < 2);
  CHECK(point["hit"] == run(fields, {{"trials", point["trials"]}})["series.0.points.0.hit"]);

  CHECK(Run({{"ops", "1 2"}}).partialResult().text() == "null");
}

}  // namespace
}  // namespace hashlab::test

#include "subjects/chart/subject.hpp"

#include "subjects/chart/limits.hpp"
#include "subjects/chart/plan.hpp"
#include "subjects/chart/series.hpp"

namespace hashlab {
namespace {

constexpr std::uint64_t sliceWork = 400'000;

class ChartJob final : public Job {
 public:
  ChartJob(Scenario& scenario, std::uint64_t workBudget)
      : scenario_(scenario), experiment_(readChartPlan(scenario)), workBudget_(workBudget) {
    const Plan& plan = experiment_.plan();
    for (const Series& series : plan.series) curves_.push_back(chartCurves(plan, series));
  }

  bool advance() override {
    const bool finished = experiment_.advance(sliceWork);
    const Design& design = experiment_.plan().design;
    // The cuckoo chart has the failures as its subject.
    if (experiment_.anyInsertFailed() && design.measure != Measure::Cuckoo) {
      scenario_.warn("loads", "warning.chart.failures");
    }
    if (!finished && experiment_.work() > workBudget_) {
      fail("loads", "error.chart.too-much-work", {{"limit", workBudget_}});
    }
    // Such keys can make the work quadratic, which shows in one table long before the run's budget is spent.
    if (!design.isIdeal() && experiment_.tableProbes() > limits::chartTableProbes) {
      fail("size", "error.chart.quadratic",
           {{"strategy", experiment_.series().strategy->name}, {"limit", limits::chartTableProbes}});
    }
    return finished;
  }

  [[nodiscard]] double progress() const override { return experiment_.progress(); }

  [[nodiscard]] JsonObject result() const override {
    const Plan& plan = experiment_.plan();
    JsonArray all;
    for (const Series& series : plan.series) {
      all.push(chartSeries(plan, series).add("curves", curves_[all.size()]));
    }
    return describeDesign(scenario_, plan.design)
        .addAll({{"size", plan.size}, {"trials", plan.trials}, {"at", plan.at}, {"series", all}});
  }

  [[nodiscard]] std::optional<JsonObject> partialResult() const override { return result(); }

 private:
  Scenario& scenario_;
  Experiment experiment_;
  std::uint64_t workBudget_;
  std::vector<JsonObject> curves_;
};

}  // namespace

Subject chartSubject() {
  return {"chart", chartFields(),
          [](Scenario& scenario) { return startChartWithin(scenario, limits::chartWork); }};
}

std::unique_ptr<Job> startChartWithin(Scenario& scenario, std::uint64_t workBudget) {
  return std::make_unique<ChartJob>(scenario, workBudget);
}

}  // namespace hashlab

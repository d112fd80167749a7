import type { Example } from "../../ui/subject.ts";

const strided = {
  view: "chart",
  strategies: "chaining linear",
  keys: "strided",
  size: "4096",
  loads: "0.1 0.3 0.5 0.7 0.8",
};

export const examples: Example[] = [
  { id: "chart-strategies", scenario: { view: "chart" } },
  {
    id: "chart-chaining",
    scenario: {
      view: "chart",
      strategies: "chaining",
      size: "65537",
      loads: "0.5 0.9 0.95 1 2 3",
      trials: "10",
    },
  },
  {
    id: "chart-clustering",
    scenario: { view: "chart", strategies: "linear quadratic double", loads: "0.5 0.6 0.7 0.75 0.8" },
  },
  {
    id: "chart-classroom",
    scenario: {
      view: "chart",
      strategies: "linear double",
      size: "11",
      loads: "0.09 0.18 0.27 0.36 0.45 0.55 0.64 0.73 0.82 0.91 1",
      trials: "2000",
    },
  },
  { id: "chart-strided", scenario: { ...strided, family: "division" } },
  { id: "chart-repaired", scenario: { ...strided, family: "tabulation" } },
  {
    id: "chart-weak",
    scenario: {
      view: "chart",
      strategies: "chaining linear",
      family: "multiply-shift",
      keys: "consecutive",
      size: "4096",
      loads: "0.1 0.2 0.3 0.4 0.5",
      trials: "1000",
    },
  },
  {
    id: "chart-robin-hood",
    scenario: { view: "chart", measure: "distribution", strategies: "linear robin-hood", scale: "log" },
  },
  {
    id: "chart-longest",
    scenario: {
      view: "chart",
      measure: "longest",
      strategies: "chaining linear double robin-hood",
      scale: "log",
    },
  },
  { id: "chart-cache", scenario: { view: "chart", measure: "cache", strategies: "chaining linear double" } },
  {
    id: "chart-churn",
    scenario: {
      view: "chart",
      measure: "churn",
      strategies: "chaining linear double robin-hood",
      size: "1009",
      at: "0.5",
    },
  },
  { id: "chart-cuckoo", scenario: { view: "chart", measure: "cuckoo", trials: "100" } },
  {
    id: "chart-failures",
    scenario: {
      view: "chart",
      strategies: "quadratic double",
      size: "16",
      loads: "0.25 0.5 0.75 0.875",
      trials: "500",
    },
  },
];

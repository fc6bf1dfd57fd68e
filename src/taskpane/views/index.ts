/** The views behind the first page. Each is fetched when it is first opened. */
import { lazy } from "react";

export const VIEWS = {
  whatIf: lazy(() => import(/* webpackChunkName: "what-if" */ "./what-if/WhatIf")),
  curve: lazy(() => import(/* webpackChunkName: "site-curve" */ "./SiteCurve")),
  compare: lazy(() => import(/* webpackChunkName: "compare" */ "./Compare")),
  steps: lazy(() => import(/* webpackChunkName: "steps" */ "./Steps")),
  equivalent: lazy(() => import(/* webpackChunkName: "equivalent" */ "./Equivalent")),
  study: lazy(() => import(/* webpackChunkName: "study" */ "./research/Study")),
  benchmark: lazy(() => import(/* webpackChunkName: "benchmark" */ "./research/Benchmark")),
  myMethod: lazy(() => import(/* webpackChunkName: "my-method" */ "./research/MyMethod")),
  prices: lazy(() => import(/* webpackChunkName: "prices" */ "./Prices")),
  other: lazy(() => import(/* webpackChunkName: "other-plan" */ "./OtherPlan")),
  check: lazy(() => import(/* webpackChunkName: "check" */ "./Check")),
  savings: lazy(() => import(/* webpackChunkName: "savings" */ "./Savings")),
  help: lazy(() => import(/* webpackChunkName: "help" */ "./Help")),
};

export type ViewName = keyof typeof VIEWS;

// The views that a player can show, by the names that lessons and links use.

import { cellsAnswerView } from "./answers/cells.ts";
import { envyAnswerView } from "./answers/envy.ts";
import { historyView, ratiosView } from "./charts/series.ts";
import { handsOnView } from "./stage/hands_on.ts";
import { type Preset, stageView } from "./stage/stage.ts";
import type { PanelContext, PanelView } from "./types.ts";
import { envyView } from "./views/envy.ts";
import { codeView, guaranteesView } from "./views/lists.ts";
import { matrixView } from "./views/matrix.ts";
import { pictureView } from "./views/picture.ts";
import { staircaseView } from "./views/staircase.js";
import { stateView } from "./views/state.ts";

/** Makes a stage that a lesson has set to show one thing. */
const stageWith = (preset: Preset) => ({
  name: "Piles",
  make: (context: PanelContext) => stageView(context, preset),
  isStage: true,
  isForLessons: true,
});

export const VIEWS: Record<
  string,
  {
    name: string;
    make(context: PanelContext): PanelView;
    suits?(context: PanelContext): boolean;
    /** Present does not offer it. */
    isForLessons?: boolean;
    isStage?: boolean;
  }
> = {
  stage: { name: "Piles", make: stageView, isStage: true },
  stream: { name: "Stream", make: matrixView },
  state: { name: "Counters or matching", make: stateView },
  envy: { name: "Envy", make: envyView },
  ratios: { name: "Fairness", make: ratiosView },
  guarantees: { name: "Guarantees", make: guaranteesView },
  code: { name: "Code", make: codeView },
  history: {
    name: "History",
    make: historyView,
    suits: ({ trace }) => Object.keys(trace.algorithm.counters).length > 0,
  },
  staircase: {
    name: "Staircase",
    make: staircaseView,
    suits: ({ trace }) => trace.algorithm.hasStaircase,
  },
  picture: {
    name: "Picture",
    make: pictureView,
    suits: ({ player }) => Boolean(player.options.picture?.length),
    isForLessons: true,
  },
  bundles: stageWith({ measure: "" }),
  share: stageWith({ measure: "mms", isSplit: true }),
  "hands-on": { ...stageWith({}), make: handsOnView },
  "answer-envy": { name: "Your answer", make: envyAnswerView, isForLessons: true },
  "answer-cells": { name: "Your stream", make: cellsAnswerView, isForLessons: true },
  "envy-piles": stageWith({ measure: "ef" }),
  "set-aside-piles": stageWith({ measure: "ef1" }),
};

/** These share a card with tabs, which the line about the guarantees opens. */
export const DETAILS = [
  // The first is shown unless another is chosen.
  "guarantees",
  "code",
  "history",
  "staircase",
];

export const suitsContext = (key: string, context: PanelContext) =>
  Object.hasOwn(VIEWS, key) && (VIEWS[key].suits?.(context) ?? true);

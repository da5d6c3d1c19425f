// A player's part of the scene, to and from parameters. scene/parts.py defines it as `View`.

import type { ParameterChanges, Parameters, View } from "./types.ts";

const SEPARATOR = "_";
const OLD_PANELS = ["share", "bundles"];

const UNSET: View = {
  step: null,
  measure: "",
  counter: "",
  panel: "",
  focus: null,
  stage: "",
  rows: null,
  speed: 1,
  quiz: "",
  blind: false,
  contested: false,
  guesses: [],
  present: false,
  presented: null,
};

export const VIEW_FIELDS = Object.keys(UNSET);

const whole = (text: string) => (/^\d+$/.test(text) ? Number(text) : null);
const isYes = (text: string) => text === "1" || text === "true";
const list = (text: string) => text.split(SEPARATOR).filter(Boolean);

const READERS: Record<string, (text: string) => unknown> = {
  step: whole,
  focus: whole,
  rows: whole,
  speed: (text) => (Number(text) > 0 ? Number(text) : 1),
  guesses: list,
  presented: list,
  present: isYes,
  blind: isYes,
  contested: isYes,
};

export function viewIn(scene: Parameters, prefix: string): View {
  const given = VIEW_FIELDS.filter((field) => prefix + field in scene).map((field) => [
    field,
    (READERS[field] ?? String)(scene[prefix + field]),
  ]);
  const view: View = { ...UNSET, ...Object.fromEntries(given) };
  // The Share and Bundles panels of older links are now the stage.
  const wantsSplit = view.panel === "share" || view.presented?.includes("share");
  const presented = view.presented?.map((key) => (OLD_PANELS.includes(key) ? "stage" : key));
  return {
    ...view,
    stage: view.stage || (wantsSplit ? "split" : ""),
    presented: presented ? [...new Set(presented)] : null,
  };
}

export function parametersFor(changes: Partial<View>, prefix: string): ParameterChanges {
  const entries = Object.entries(changes).map(([field, value]) => {
    const unset = UNSET[field as keyof View];
    if (JSON.stringify(value) === JSON.stringify(unset)) return [prefix + field, null];
    if (Array.isArray(value)) return [prefix + field, value.join(SEPARATOR)];
    return [prefix + field, value === true ? "1" : String(value)];
  });
  return Object.fromEntries(entries);
}

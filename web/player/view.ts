// A player's part of the scene, to and from parameters. runs/scene_parts.py defines it as `View`.

/** @import { Parameters, ParameterChanges, View } from "./types.ts" */

const SEPARATOR = "_";

/** @type {View} */
const UNSET = {
  step: null,
  measure: "",
  counter: "",
  panel: "",
  focus: null,
  rows: null,
  speed: 1,
  quiz: "",
  guesses: [],
  present: false,
  presented: null,
};

export const VIEW_FIELDS = Object.keys(UNSET);

/** @param {string} text */
const whole = (text) => (/^\d+$/.test(text) ? Number(text) : null);
/** @param {string} text */
const list = (text) => text.split(SEPARATOR).filter(Boolean);

/** @type {Record<string, (text: string) => unknown>} */
const READERS = {
  step: whole,
  focus: whole,
  rows: whole,
  speed: (text) => (Number(text) > 0 ? Number(text) : 1),
  guesses: list,
  presented: list,
  present: (text) => text === "1" || text === "true",
};

/**
 * @param {Parameters} scene
 * @param {string} prefix
 * @returns {View}
 */
export function viewIn(scene, prefix) {
  const given = VIEW_FIELDS.filter((field) => prefix + field in scene).map((field) => [
    field,
    (READERS[field] ?? String)(scene[prefix + field]),
  ]);
  return { ...UNSET, ...Object.fromEntries(given) };
}

/**
 * @param {Partial<View>} changes
 * @param {string} prefix
 * @returns {ParameterChanges}
 */
export function parametersFor(changes, prefix) {
  const entries = Object.entries(changes).map(([field, value]) => {
    const unset = UNSET[/** @type {keyof View} */ (field)];
    if (JSON.stringify(value) === JSON.stringify(unset)) return [prefix + field, null];
    if (Array.isArray(value)) return [prefix + field, value.join(SEPARATOR)];
    return [prefix + field, value === true ? "1" : String(value)];
  });
  return Object.fromEntries(entries);
}

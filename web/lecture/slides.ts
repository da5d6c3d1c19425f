// Converts between a slide's scene and the scene on screen. It touches no browser API.

import type { Update } from "../dashboard/types.ts";
import type { Parameters } from "../player/types.ts";
import { addressOf, STREAM } from "../scene/address.ts";
import { MOVES } from "./showing.ts";
import type { CapturedScene, Slide } from "./types.ts";

export const PRESENT_SWITCHES = ["present", "board.present", "own.present"];

/** Writes a scene as a slide stores it. Its long texts must have replaced their references. */
export function slideAddress(
  scene: Parameters,
  { shown, version }: Pick<Update, "shown" | "version">,
) {
  const entries = Object.entries(scene).filter(([key]) => !PRESENT_SWITCHES.includes(key));
  const rules = { shown, version, longest: Infinity, streamReference: "" };
  return addressOf(Object.fromEntries(entries), rules, "").url;
}

export function parametersOf({ scene }: Pick<Slide, "scene">): Parameters {
  if (!scene) return {};
  const [page, query] = scene.split("?");
  const { v: _, ...parameters } = Object.fromEntries(new URLSearchParams(query));
  return page ? { ...parameters, page } : parameters;
}

/** Makes a slide with no words, and the usual panels. */
export const newSlide = (id: string, captured?: CapturedScene): Slide => ({
  id,
  scene: "",
  about: "",
  has_next: false,
  text: "",
  body: "",
  shows: [],
  until: null,
  asks: "",
  question: "",
  options: [],
  right: 0,
  reveal: "",
  ...captured,
});

export const headingOf = ({ text, asks, question, about }: Slide) =>
  text || { own: question, next: "Who gets the next good?", "": "" }[asks] || about;

/** Gives the scene that shows `wanted`. The current stream stays if that has none of its own. */
export function sceneWith(wanted: Parameters, current: Parameters): Parameters {
  const stays = (key: string) =>
    key.startsWith("upload.") ||
    (!(STREAM in wanted) && /^(own\.(record|copy)|(?!page$|present$)[^.]+)$/.test(key));
  return {
    ...Object.fromEntries(Object.entries(current).filter(([key]) => stays(key))),
    ...wanted,
  };
}

function counted(list: string | undefined, noun: string) {
  const count = list ? list.split("_").length : 0;
  return count > 0 && `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Describes what tells a slide from others of the same run or game. */
export function detailsOf(slide: Slide) {
  if (!slide.scene) return "";
  const scene = parametersOf(slide);
  const page = scene.page ?? "explore";
  const step = Number(scene.step ?? 0);
  const ofTheRun = [
    step ? `from good ${step}` : "from the start",
    scene.quiz && "quiz",
    scene.measure?.toUpperCase(),
  ];
  return [
    page[0].toUpperCase() + page.slice(1),
    ...(page === "explore" ? ofTheRun : []),
    counted(scene.changes, "change"),
    ...MOVES.map((key) => counted(scene[key], "move")),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** Gives the options that have a text, and which of those is right (-1 for none). */
export function choicesOf({ asks, options, right }: Slide) {
  const places = asks === "own" ? [...options.keys()].filter((k) => options[k].trim()) : [];
  return { labels: places.map((k) => options[k].trim()), answer: places.indexOf(right) };
}

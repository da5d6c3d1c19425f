// Reads from the scene which slide is being presented, and how far it has got.
import type { OnSlide } from "../player/types.ts";
import { store } from "../scene/sync.ts";
import { type Beat, planOf } from "./beats.ts";
import { kindOf, shownOf } from "./showing.ts";
import { lectureStore } from "./slide_scenes.ts";
import { choicesOf, PRESENT_SWITCHES, parametersOf } from "./slides.ts";
import type { Slide } from "./types.ts";

/** The value of `own.told` once a question has made way for its page's own vote. */
export const PUT_AWAY = "over";

/** Gives the slide on the wall. Only a lecture turns on all of the switches. */
export function presentedSlide() {
  const { scene } = store;
  if (!PRESENT_SWITCHES.every((key) => scene[key])) return undefined;
  return lectureStore.lecture.slides.find(({ id }) => id === scene["own.slide"]);
}

/** Tells a player what the slide on the wall shows, if there is one. */
export const onSlide: OnSlide = () => {
  const slide = presentedSlide();
  return slide ? shownOf(parametersOf(slide), slide) : null;
};

export function planFor(slide: Slide, goods = store.update?.goods ?? 0) {
  // A question that is not finished is not put.
  const asks = slide.asks === "own" && choicesOf(slide).answer < 0 ? "" : slide.asks;
  return planOf(parametersOf(slide), { ...slide, asks }, goods);
}

export function beatOf(slide: Slide): Beat {
  const { step = "0", quiz = "", "own.told": told } = store.scene;
  const isRun = kindOf(parametersOf(slide)) === "run";
  return { step: isRun ? Number(step) : 0, quiz: isRun ? quiz : "", isTold: Boolean(told) };
}

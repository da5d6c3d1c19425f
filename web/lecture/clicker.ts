// Handles PageDown and PageUp in Present: they turn a lecture's slides, or a lesson's screens.
import { isOn } from "../dashboard/presenting.ts";
import { currentBallot } from "../room/ballots.ts";
import { store } from "../scene/sync.ts";
import { lectureStore, openIndex, openSlide } from "./slide_scenes.ts";
import { choicesOf, parametersOf } from "./slides.ts";
import type { Slide } from "./types.ts";

/** The guess of someone who only asked for the answer: `TOLD` in fairviz/lessons/marking.py. */
const LESSON_TOLD = "\u2014";
const DIRECTIONS = new Map([
  ["PageDown", 1],
  ["PageUp", -1],
]);

const streamlitButton = (key: string) =>
  document.querySelector(`.st-key-${key} button`) as HTMLElement | null;

/** Gives the action that answers a question that the page itself is asking, or null. */
function pageReveal() {
  const { scene } = store;
  if (
    scene.page !== "learn" ||
    scene["learn.guess"] ||
    !document.querySelector(".st-key-lesson-question")
  )
    return null;
  return () => {
    store.set({ "learn.guess": LESSON_TOLD, "board.step": null });
    store.post();
  };
}

/** Shows the quiz's answer through its player, which scores a class's votes, if that has loaded. */
function revealQuiz(step: number) {
  const ballot = currentBallot();
  if (store.isSettled && ballot?.place) ballot.choose(-1);
  if (store.scene.quiz === "asking") store.set({ quiz: "told", step: String(step + 1) });
}

/** Gives the action that answers the slide's open question, or null if it has none. */
export function revealOf(slide: Slide) {
  const { scene } = store;
  if (scene["own.slide"] !== slide.id) return null;
  if (choicesOf(slide).answer >= 0 && !scene["own.told"])
    return () => store.set({ "own.told": "-" });
  if (scene.page || scene.quiz !== "asking") return store.isSettled ? pageReveal() : null;
  const step = Number(scene.step ?? 0);
  const isLast = !slide.has_next && step >= Number(parametersOf(slide).step ?? 0);
  return isLast ? null : () => revealQuiz(step);
}

/** Shows the open question's answer, or else turns to the next or the previous slide. */
export function advance(direction: number) {
  const { slides } = lectureStore.lecture;
  const reveal = direction > 0 && revealOf(slides[openIndex()]);
  const next = slides[openIndex() + direction];
  if (reveal) reveal();
  else if (next) openSlide(next, true);
}

// A slide comes before its player, so this listens ahead of it.
addEventListener(
  "keydown",
  (event) => {
    const direction = DIRECTIONS.get(event.key);
    if (!direction || event.ctrlKey || event.metaKey || !isOn() || openIndex() < 0) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) advance(direction);
  },
  { capture: true },
);

// In a lesson the player comes first, and passes on the keys that it has no step for.
addEventListener("keydown", (event) => {
  const direction = DIRECTIONS.get(event.key);
  if (!direction || event.ctrlKey || event.metaKey || !isOn() || !store.scene["learn.lesson"])
    return;
  if (store.scene.page !== "learn") return;
  event.preventDefault();
  const reveal = direction > 0 && pageReveal();
  if (event.repeat || !store.isSettled) return;
  if (reveal) reveal();
  else streamlitButton(direction > 0 ? "lesson-continue" : "lesson-previous")?.click();
});

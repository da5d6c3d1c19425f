// Mounts the views of the visitor's progress in the list of lessons, and keeps them current.
import { type ComponentChild, createElement, render } from "preact";
import { progress } from "../scene/sync.ts";
import { h } from "../shared/dom.js";
import { type LessonOutline, LessonProgress, MyProgress } from "./views.tsx";

function mount(classes: string, view: () => ComponentChild, signal: AbortSignal) {
  const root = h("div", { class: `fv fv-control ${classes}` });
  const draw = () => render(view(), root);
  progress.subscribe(draw, signal);
  draw();
  return root;
}

/** Makes the part of a lesson's card that says how far the visitor has got. */
export function lessonProgress(
  outline: LessonOutline,
  open: (screen: string) => void,
  signal: AbortSignal,
) {
  const view = () => createElement(LessonProgress, { ...outline, open });
  return mount("fv-lesson-progress", view, signal);
}

/** Makes the "My progress" menu. */
export const forgetting = (signal: AbortSignal) =>
  mount("fv-row fv-my-progress", () => createElement(MyProgress, {}), signal);

// Mounts the views of the visitor's progress in a list of lessons, and keeps them current.
import { type ComponentChild, createElement, render } from "preact";
import { h } from "../shared/dom.js";
import type { ProgressStore } from "./progress_store.ts";
import { type LessonOutline, LessonProgress, MyProgress } from "./views.tsx";

function mount(
  progress: ProgressStore,
  classes: string,
  view: () => ComponentChild,
  signal?: AbortSignal,
) {
  const root = h("div", { class: `fv fv-control ${classes}` });
  const draw = () => render(view(), root);
  progress.subscribe(draw, signal);
  draw();
  return root;
}

/** Makes the part of a lesson's card that says how far the visitor has got. */
export function lessonProgress(
  progress: ProgressStore,
  outline: LessonOutline,
  open: (screen: string) => void,
  signal?: AbortSignal,
) {
  const view = () => createElement(LessonProgress, { ...outline, progress, open });
  return mount(progress, "fv-lesson-progress", view, signal);
}

/** Makes the "My progress" menu. */
export function myProgress(progress: ProgressStore, onforget?: () => void, signal?: AbortSignal) {
  const view = () => createElement(MyProgress, { progress, onforget });
  return mount(progress, "fv-row fv-my-progress", view, signal);
}

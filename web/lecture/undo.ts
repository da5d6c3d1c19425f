// Makes the changes to the lecture that can be undone.

import { kindOf } from "./showing.ts";
import { lectureStore } from "./slide_scenes.ts";
import { parametersOf } from "./slides.ts";
import type { CapturedScene, Lecture, Slide } from "./types.ts";

export const undoStack: { done: string; undo(): unknown }[] = [];

export function removeSlide(slide: Slide, index: number) {
  undoStack.push({
    done: `Deleted slide ${index + 1}.`,
    undo: () => lectureStore.put(slide, index),
  });
  lectureStore.remove(slide.id);
}

/** Gives a slide another scene. Its text and its own question stay, and what else still fits. */
export function replaceScene(index: number, captured: CapturedScene) {
  const slide = lectureStore.lecture.slides[index];
  const { id, scene, about, has_next, goods, sketch, asks, shows, until } = slide;
  const before = { scene, about, has_next, goods, sketch, asks, shows, until };
  const undo = () => lectureStore.edit(id, before);
  undoStack.push({ done: `Replaced slide ${index + 1}.`, undo });
  const [was, is] = [slide, captured].map(parametersOf);
  const isAlike = ["page", "play.view", "compare.view"].every((key) => was[key] === is[key]);
  lectureStore.edit(id, {
    ...captured,
    asks: asks === "next" && !captured.has_next ? "" : asks,
    shows: isAlike && kindOf(was) === kindOf(is) ? shows : [],
    until: captured.has_next && until !== null && until < (captured.goods ?? 0) ? until : null,
  });
}

export function replaceLecture(lecture: Lecture, done: string) {
  const before = lectureStore.lecture;
  const ids = new Set([...lecture.slides, ...before.slides].map(({ id }) => id));
  const undo = () =>
    lectureStore.change(({ slides }) => ({
      ...before,
      slides: [...before.slides, ...slides.filter(({ id }) => !ids.has(id))],
    }));
  undoStack.push({ done, undo });
  lectureStore.change(() => lecture);
}

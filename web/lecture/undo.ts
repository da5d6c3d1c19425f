// Makes the changes to the lecture that can be undone.
import { lectureStore } from "./slide_scenes.ts";
import type { CapturedScene, Lecture, Slide } from "./types.ts";

export const undoStack: { done: string; undo(): unknown }[] = [];

export function removeSlide(slide: Slide, index: number) {
  undoStack.push({
    done: `Deleted scene ${index + 1}.`,
    undo: () => lectureStore.put(slide, index),
  });
  lectureStore.remove(slide.id);
}

/** Gives a slide another scene. Its text and its own question stay. */
export function replaceScene(index: number, captured: CapturedScene) {
  const { id, scene, about, has_next, asks } = lectureStore.lecture.slides[index];
  const undo = () => lectureStore.edit(id, { scene, about, has_next, asks });
  undoStack.push({ done: `Replaced scene ${index + 1}.`, undo });
  lectureStore.edit(id, { ...captured, asks: asks === "next" && !captured.has_next ? "" : asks });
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

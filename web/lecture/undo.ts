// The changes to the lecture that can be undone.
import { lectureStore } from "./slide_scenes.ts";
import type { Lecture, Slide } from "./types.ts";

export const past: { done: string; undo(): unknown }[] = [];

export function remove(slide: Slide, place: number) {
  past.push({ done: `Deleted scene ${place + 1}.`, undo: () => lectureStore.put(slide, place) });
  lectureStore.remove(slide.id);
}

/** Its text and its own question stay. */
export function replace(place: number, taken: Pick<Slide, "scene" | "about" | "has_next">) {
  const { id, scene, about, has_next, asks } = lectureStore.lecture.slides[place];
  const undo = () => lectureStore.edit(id, { scene, about, has_next, asks });
  past.push({ done: `Replaced scene ${place + 1}.`, undo });
  lectureStore.edit(id, { ...taken, asks: asks === "next" && !taken.has_next ? "" : asks });
}

export function replaceAll(lecture: Lecture, done: string) {
  const before = lectureStore.lecture;
  const ids = new Set([...lecture.slides, ...before.slides].map(({ id }) => id));
  const undo = () =>
    lectureStore.change(({ slides }) => ({
      ...before,
      slides: [...before.slides, ...slides.filter(({ id }) => !ids.has(id))],
    }));
  past.push({ done, undo });
  lectureStore.change(() => lecture);
}

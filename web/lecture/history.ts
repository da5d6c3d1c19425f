// The changes to the lecture that can be undone.
import { notebook } from "./slide_scenes.ts";
import type { Lecture, Slide } from "./types.ts";

export const past: { done: string; undo(): unknown }[] = [];

export function remove(slide: Slide, place: number) {
  past.push({ done: `Deleted scene ${place + 1}.`, undo: () => notebook.put(slide, place) });
  notebook.remove(slide.id);
}

/** Its text and its own question stay. */
export function replace(place: number, taken: Pick<Slide, "scene" | "about" | "has_next">) {
  const { id, scene, about, has_next, asks } = notebook.lecture.slides[place];
  const undo = () => notebook.edit(id, { scene, about, has_next, asks });
  past.push({ done: `Replaced scene ${place + 1}.`, undo });
  notebook.edit(id, { ...taken, asks: asks === "next" && !taken.has_next ? "" : asks });
}

export function replaceAll(lecture: Lecture, done: string) {
  const before = notebook.lecture;
  const ids = new Set([...lecture.slides, ...before.slides].map(({ id }) => id));
  const undo = () =>
    notebook.change(({ slides }) => ({
      ...before,
      slides: [...before.slides, ...slides.filter(({ id }) => !ids.has(id))],
    }));
  past.push({ done, undo });
  notebook.change(() => lecture);
}

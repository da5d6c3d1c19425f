// The changes to the lecture that can be undone.
import { notebook } from "./slide_scenes.ts";

/** @import { Lecture, Slide } from "./types.ts" */

/** @type {{done: string, undo(): unknown}[]} */
export const past = [];

/**
 * @param {Slide} slide
 * @param {number} place
 */
export function remove(slide, place) {
  past.push({ done: `Deleted scene ${place + 1}.`, undo: () => notebook.put(slide, place) });
  notebook.remove(slide.id);
}

/**
 * Its text and its own question stay.
 * @param {number} place
 * @param {Pick<Slide, "scene" | "about" | "has_next">} taken
 */
export function replace(place, taken) {
  const { id, scene, about, has_next, asks } = notebook.lecture.slides[place];
  const undo = () => notebook.edit(id, { scene, about, has_next, asks });
  past.push({ done: `Replaced scene ${place + 1}.`, undo });
  notebook.edit(id, { ...taken, asks: asks === "next" && !taken.has_next ? "" : asks });
}

/**
 * @param {Lecture} lecture
 * @param {string} done
 */
export function replaceAll(lecture, done) {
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

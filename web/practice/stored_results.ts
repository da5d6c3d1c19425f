// Shows the results of a set in the dashboard, from the progress that this browser has kept.
import { progress } from "../scene/sync.ts";
import { h, setChildren } from "../shared/dom.js";
import { resultsPart } from "./results.ts";

type Outline = { lesson: string; title: string; exercises: { title: string; screens: string[] }[] };

export function storedResults({ lesson, title, exercises }: Outline, signal: AbortSignal) {
  const root = h("div");
  function markOn(name: string) {
    const { answered, right } = progress.inLesson(lesson, [{ name, asks: true }]);
    return answered ? right > 0 : null;
  }
  function draw() {
    const marked = exercises.map((each) => ({ ...each, tries: each.screens.map(markOn) }));
    setChildren(root, resultsPart(title, marked));
  }
  progress.subscribe(draw, signal);
  draw();
  return root;
}

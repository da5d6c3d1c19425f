// What the visitor has done to the run, as the scene lists it. scene/changes.py makes the changes.

import type { Scene } from "../../scene/scene.ts";

const SEPARATOR = "_";

export const changesIn = (text: string | undefined) =>
  (text ?? "").split(SEPARATOR).filter(Boolean);

/** Reads a typed value as a change may hold it, or gives null. */
export function valueIn(typed: string) {
  const text = typed.replaceAll(" ", "").replace(/^(\d*),(\d{1,2})$/, "$1.$2");
  return /^(\d+\/\d+|\d+\.?\d*|\.\d+)$/.test(text) ? text : null;
}

export class Changes {
  scene: Scene;
  /** Why the latest change was not made. */
  problem = "";
  /** Called just before the visitor's change reaches the scene. */
  onchange = () => {};
  #undone: { from: string; to: string[] }[] = [];

  constructor(scene: Scene) {
    this.scene = scene;
  }

  get list() {
    return changesIn(this.scene.scene.changes);
  }

  #become(list: string[]) {
    this.onchange();
    this.scene.set({ changes: list.join(SEPARATOR) || null });
  }

  /** @param words Such as "give", 3, 1. */
  add(...words: (string | number)[]) {
    this.problem = "";
    this.#become([...this.list, words.join("-")]);
  }

  undo(count: number = 1) {
    const to = this.list;
    if (!to.length) return;
    const kept = to.slice(0, -count);
    this.#undone.push({ from: this.#place(kept), to });
    this.problem = "";
    this.#become(kept);
  }

  #place(list: string[]) {
    return [this.scene.scene.s, ...list].join(SEPARATOR);
  }

  get canRedo() {
    return this.#undone.at(-1)?.from === this.#place(this.list);
  }

  redo() {
    const undone = this.canRedo && this.#undone.pop();
    if (undone) this.#become(undone.to);
  }

  /** @param refusals By place in the list. */
  drop(refusals: Record<number, string>) {
    this.problem = Object.values(refusals).at(-1) ?? "";
    this.#become(this.list.filter((_, place) => !(place in refusals)));
  }

  /**
   * The cells of a good that were clicked since the run on screen was made, by agent.
   * @param good From 0.
   * @param made How many changes that run has.
   * @returns Whether each is now high.
   */
  clickedCells(good: number, made: number): Record<number, boolean> {
    const cells = this.list.slice(made).map((change) => change.split("-"));
    return Object.fromEntries(
      cells
        .filter(([kind, , at, to]) => kind === "cell" && Number(at) === good + 1 && /[HL]/.test(to))
        .map(([, agent, , to]) => [agent, to === "H"]),
    );
  }
}

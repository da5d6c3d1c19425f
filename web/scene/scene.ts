// Holds a scene's parameters, and tells its subscribers when they change.

import type { ParameterChanges, Parameters } from "../player/types.ts";

export class Scene {
  scene: Parameters;
  #listeners: Set<() => void> = new Set();

  constructor(scene: Parameters = {}) {
    this.scene = scene;
  }

  /** Changes some parameters. A null takes one out. */
  set(changes: ParameterChanges) {
    const entries = Object.entries({ ...this.scene, ...changes });
    this.replace(Object.fromEntries(entries.filter(([, text]) => text !== null)) as Parameters);
  }

  replace(scene: Parameters) {
    this.scene = scene;
    // One listener may end another's subscription, or begin a new one.
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) listener();
  }

  subscribe(listener: () => void, signal?: AbortSignal) {
    this.#listeners.add(listener);
    signal?.addEventListener("abort", () => this.#listeners.delete(listener));
  }
}

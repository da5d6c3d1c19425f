// A scene's parameters, and whoever follows them.

/** @import { Parameters, ParameterChanges } from "../player/types.ts" */

export class Scene {
  /** @type {Set<() => void>} */
  #listeners = new Set();

  /** @param {Parameters} scene */
  constructor(scene = {}) {
    this.scene = scene;
  }

  /** @param {ParameterChanges} changes A null takes the parameter out. */
  set(changes) {
    const entries = Object.entries({ ...this.scene, ...changes });
    this.replace(
      /** @type {Parameters} */ (Object.fromEntries(entries.filter(([, text]) => text !== null))),
    );
  }

  /** @param {Parameters} scene */
  replace(scene) {
    this.scene = scene;
    for (const listener of [...this.#listeners]) listener();
  }

  /**
   * @param {() => void} listener
   * @param {AbortSignal} [signal]
   */
  subscribe(listener, signal) {
    this.#listeners.add(listener);
    signal?.addEventListener("abort", () => this.#listeners.delete(listener));
  }
}

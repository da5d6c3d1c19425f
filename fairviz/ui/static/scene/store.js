// The owner of the scene, and the browser's end of keeper.py. It touches no browser API itself.
import { Scene } from "../../../player/js/scene.js";
import { isSamePlace, pathOf } from "./address.js";

/** @import { Parameters } from "../../../player/js/types" */
/** @import { Extras, Message, Update } from "../types" */

export const freshId = () => Math.random().toString(36).slice(2, 12) + Date.now().toString(36);

// Streamlit sends the latest message again with every click, so a long one is soon replaced.
const LONGEST_MESSAGE_LEFT_STANDING = 50_000;

export class Store extends Scene {
  /** @type {Update | null} The latest that was taken in. */
  update = null;
  /** @type {Message | null} Sent, and not yet acknowledged. */
  outbox = null;
  /** Streamlit has been sent to the scene's page. A message now would take it back to this one. */
  isMoving = false;
  #awaitsPage = false;
  /** Where the outbox was last sent to. A new session or page may have missed it. */
  #sentTo = "";
  #heardFrom = "";
  #at = "";

  /**
   * @param {object} port
   * @param {(message: Message) => void} port.send
   * @param {() => Parameters | null} port.remembered The scene before a reload.
   * @param {(scene: Parameters) => void} port.leave Called just before a change that Back undoes.
   */
  constructor(port) {
    super();
    this.port = port;
  }

  /** Whether the server knows all that it needs to. */
  get isSettled() {
    return Boolean(this.update) && !this.outbox && !this.#awaitsPage;
  }

  /** @param {Extras} [extras] */
  post(extras = {}) {
    const at = this.#awaitsPage ? pathOf(this.scene) : this.#at;
    this.outbox = {
      ...this.outbox,
      ...extras,
      ...(extras.restores && { at }),
      id: freshId(),
      scene: this.scene,
      session: this.update?.session ?? "",
      seen: this.update?.revision ?? 0,
    };
    this.#send();
  }

  #send() {
    this.#sentTo = this.isMoving ? "" : this.#heardFrom;
    if (this.outbox && !this.#awaitsPage && !this.isMoving) this.port.send(this.outbox);
  }

  /**
   * After Back or Forward. Streamlit is changing page by itself, and a message would stop it.
   * @param {Parameters} scene
   */
  restore(scene) {
    this.outbox = null;
    this.isMoving = false;
    this.#awaitsPage = pathOf(scene) !== this.#at;
    this.scene = scene;
    this.post({ restores: true });
    this.replace(scene);
  }

  /** @param {Update} update */
  receive(update) {
    this.isMoving = false;
    this.#at = update.at;
    this.#heardFrom = `${update.session} ${update.at}`;
    if (this.#awaitsPage) {
      this.#awaitsPage = pathOf(this.scene) !== update.at;
      return this.#send();
    }
    if (this.outbox && this.outbox.id !== update.acknowledged) {
      if (this.#sentTo !== this.#heardFrom) this.#send();
      return;
    }
    const [earlier, answered] = [this.update, this.outbox];
    const isNewSession = earlier?.session !== update.session;
    const scene = this.#merged(update);
    if (earlier && update.places > (isNewSession ? 0 : earlier.places)) this.port.leave(this.scene);
    this.update = update;
    this.scene = scene;
    // What came with the message still has to be done, once the missing texts are found.
    if (!update.missing.length) {
      this.outbox = null;
      if (isNewSession && !isSamePlace(scene, update.scene)) this.post({ restores: true });
      else if (JSON.stringify(answered).length > LONGEST_MESSAGE_LEFT_STANDING) this.post();
    }
    this.replace(scene);
  }

  /**
   * Our scene, with whatever the server has set since we last heard from it.
   * @param {Update} update
   */
  #merged(update) {
    if (update.isRefused) return update.scene;
    if (!this.update) return this.port.remembered() ?? update.scene;
    const seen = this.update.session === update.session ? this.update.revision : 0;
    const scene = { ...this.scene };
    for (const [key, revision] of Object.entries(update.stamps)) {
      if (revision <= seen) continue;
      if (key in update.scene) scene[key] = update.scene[key];
      else delete scene[key];
    }
    return scene;
  }
}

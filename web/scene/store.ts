// The owner of the scene, and the browser's end of scene_sync.py. It touches no browser API itself.

import type { Extras, Message, Update } from "../dashboard/types.ts";
import type { Parameters } from "../player/types.ts";
import { isSamePlace } from "./address.ts";
import { Scene } from "./scene.ts";

export const freshId = () => Math.random().toString(36).slice(2, 12) + Date.now().toString(36);

// Streamlit sends the latest message again with every click, so a long one is soon replaced.
const LONGEST_MESSAGE_LEFT_STANDING = 50_000;

export class Store extends Scene {
  port;
  /** The latest that was taken in. */
  update: Update | null = null;
  /** Sent, and not yet acknowledged. */
  outbox: Message | null = null;
  /** The address has changed, and Streamlit has yet to answer from the page that it names. */
  isMoving = false;
  /** Where the outbox was last sent to. A new session or page may have missed it. */
  #sentTo = "";
  #heardFrom = "";
  #at = "";

  constructor(port: {
    send: (message: Message) => void;
    /** The scene before a reload. */
    remembered: () => Parameters | null;
    /** Called just before a change that Back undoes. */
    leave: (scene: Parameters) => void;
    /** The page in the address bar. */
    pathShown: () => string;
    /** Sends Streamlit to that page. */
    followAddress: () => void;
  }) {
    super();
    this.port = port;
  }

  /** Whether the server knows all that it needs to. */
  get isSettled() {
    return Boolean(this.update) && !this.outbox && !this.isMoving;
  }

  whenSettled(): Promise<void> {
    const waiting = new AbortController();
    return new Promise((resolve) => {
      const look = () => this.isSettled && resolve(waiting.abort());
      this.subscribe(look, waiting.signal);
      look();
    });
  }

  /** A message now would take Streamlit back to the page that it is leaving. */
  get #awaitsPage() {
    return this.isMoving && this.#at !== this.port.pathShown();
  }

  post(extras: Extras = {}) {
    const at = this.isMoving ? this.port.pathShown() : this.#at;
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
    this.#sentTo = this.#awaitsPage ? "" : this.#heardFrom;
    if (this.outbox && !this.#awaitsPage) this.port.send(this.outbox);
  }

  /** After Back or Forward, which Streamlit follows by itself. */
  restore(scene: Parameters) {
    this.outbox = null;
    this.isMoving = true;
    this.scene = scene;
    this.post({ restores: true });
    this.replace(scene);
  }

  receive(update: Update) {
    this.#at = update.at;
    this.#heardFrom = `${update.session} ${update.at}`;
    if (this.#awaitsPage) {
      // A late answer, or a message that overtook the move and so cancelled it.
      this.#sentTo = "";
      return this.port.followAddress();
    }
    // A copy of the message may still be bound for the wrong page, so only a new one counts.
    if (this.isMoving && this.outbox && this.#sentTo !== this.#heardFrom) return this.post();
    if (this.outbox && this.outbox.id !== update.acknowledged) {
      if (this.#sentTo !== this.#heardFrom) this.#send();
      return;
    }
    const [earlier, answered] = [this.update, this.outbox];
    const isReturn = this.isMoving && answered?.restores;
    this.isMoving = false;
    const isNewSession = earlier?.session !== update.session;
    const scene = this.#merged(update);
    const isNewPlace = earlier && update.places > (isNewSession ? 0 : earlier.places);
    if (isNewPlace && !isReturn) this.port.leave(this.scene);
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

  /** Our scene, with whatever the server has set since we last heard from it. */
  #merged(update: Update) {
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

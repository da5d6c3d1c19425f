// Owns the scene in the browser, and keeps the server's copy (ui/scene_sync.py) in step with it.
//
// The store sends a `Message`, which holds the whole scene, only when the server must know it.
// Every run of a page ends with an `Update`, which says what the server changed and which message
// it last acted on. A message is lost if the session or the page changes while it travels, so it
// stays in `outbox` until an update acknowledges it. Updates before that are out of date.

import type { Extras, Message, Update } from "../dashboard/types.ts";
import type { Parameters } from "../player/types.ts";
import { drawsSamePage } from "./address.ts";
import { Scene } from "./scene.ts";

export const freshId = () => Math.random().toString(36).slice(2, 12) + Date.now().toString(36);

const LONG_MESSAGE = 50_000;

/** Stands between the store and the browser, so that the store can be tested without one. */
export interface Port {
  send(message: Message): void;
  /** Returns the scene from before a reload. */
  remembered(): Parameters | null;
  /** Ends the current history entry, just before a change that Back undoes. */
  leave(scene: Parameters): void;
  /** Returns the page in the address bar. */
  pathShown(): string;
  /** Sends Streamlit to that page. */
  followAddress(): void;
}

export class Store extends Scene {
  port: Port;
  /** Holds the latest update that was accepted. */
  update: Update | null = null;
  /** Holds the message that the server has yet to acknowledge. */
  outbox: Message | null = null;
  /** Is true from a change of page in the address bar until an update from there is accepted. */
  isMoving = false;
  /** Names the page that sent the latest update, accepted or not. */
  #serverPath = "";
  /** Names that page and its session, which is where a message sent now would go. */
  #recipient = "";
  /** Holds `#recipient` as it was when the outbox was sent, or "" if that does not count. */
  #sentTo = "";

  constructor(port: Port) {
    super();
    this.port = port;
  }

  /** Tells whether the server knows all that it needs to. */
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

  /** Tells whether Streamlit is still on the page being left, where a message would keep it. */
  get #isOnWrongPage() {
    return this.isMoving && this.#serverPath !== this.port.pathShown();
  }

  /** Sends the scene with `extras`, and with whatever an unacknowledged message asked for. */
  post(extras: Extras = {}) {
    const at = this.isMoving ? this.port.pathShown() : this.#serverPath;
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
    this.#sentTo = this.#isOnWrongPage ? "" : this.#recipient;
    if (this.outbox && !this.#isOnWrongPage) this.port.send(this.outbox);
  }

  /** Returns to a history entry's scene after Back or Forward, which Streamlit follows itself. */
  restore(scene: Parameters) {
    this.outbox = null;
    this.isMoving = true;
    this.open(scene, { opensEntry: false });
  }

  /** Puts another scene on screen, whole. With `opensEntry`, Back returns to the present one. */
  open(scene: Parameters, { opensEntry = true, extras = {} as Extras } = {}) {
    if (opensEntry) this.port.leave(this.scene);
    this.scene = scene;
    this.post({ ...extras, restores: true });
    this.replace(scene);
  }

  /** Decides what to do with an update: accept it, or ignore it and get a better one. */
  receive(update: Update) {
    this.#serverPath = update.at;
    this.#recipient = `${update.session} ${update.at}`;
    const wasSentElsewhere = this.#sentTo !== this.#recipient;

    if (this.#isOnWrongPage) this.#repeatMove();
    else if (!this.outbox) this.#accept(update);
    // After a move, a copy of the message may still be bound for the old page. So it gets a new id.
    else if (this.isMoving && wasSentElsewhere) this.post();
    else if (this.outbox.id === update.acknowledged) this.#accept(update);
    else if (wasSentElsewhere) this.#send();
    // Otherwise the message is on its way, and its answer will replace this update.
  }

  /** Steers Streamlit to the address again, after a late answer or a move that was overtaken. */
  #repeatMove() {
    this.#sentTo = "";
    this.port.followAddress();
  }

  /** Takes the server's changes into the scene, and tells the subscribers. */
  #accept(update: Update) {
    const isNewSession = this.update?.session !== update.session;
    const needsHistoryEntry = this.#needsHistoryEntry(update);
    const scene = this.#merged(update);
    this.isMoving = false;
    if (needsHistoryEntry) this.port.leave(this.scene);
    this.update = update;
    this.scene = scene;
    // A server that lacks long texts has not done what the message asked, so the outbox stays.
    if (!update.missing.length) this.#clearOutbox(update, isNewSession);
    this.replace(scene);
  }

  /** Tells whether the server made a change that Back should undo, other than Back itself. */
  #needsHistoryEntry(update: Update) {
    if (!this.update || (this.isMoving && this.outbox?.restores)) return false;
    return update.undoable > (this.update.session === update.session ? this.update.undoable : 0);
  }

  /** Drops the acknowledged message, and sends another in the two cases that need one. */
  #clearOutbox(update: Update, isNewSession: boolean) {
    const acknowledged = this.outbox;
    this.outbox = null;
    // A new session starts from the address, which holds only a part of the scene.
    if (isNewSession && !drawsSamePage(this.scene, update.scene)) this.post({ restores: true });
    // Streamlit sends the latest message again with every click, so a short one replaces it.
    else if (JSON.stringify(acknowledged).length > LONG_MESSAGE) this.post();
  }

  /** Returns our scene, with whatever the server has set since we last heard from it. */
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

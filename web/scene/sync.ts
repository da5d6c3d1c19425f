// Joins the store to the server, the browser's history and storage, My streams and Learn's progress.

import type { Command, Message, Update } from "../dashboard/types.ts";
import { ProgressStore } from "../progress/progress_store.ts";
import { recordOf, StreamStore } from "../saved/stream_store.ts";
import { h } from "../shared/dom.js";
import {
  appBase,
  finishLeaving,
  followAddress,
  isLeaving,
  onReconnecting,
  watchPageLinks,
  whenIdle,
} from "../streamlit/index.ts";
import { addressOf, referencesIn, STREAM } from "./address.ts";
import { History, pathShown, remembered } from "./history.ts";
import { LongTexts } from "./long_texts.ts";
import { Store } from "./store.ts";

const MOST_STREAMS_IN_A_MENU = 50;

let send: ((message: Message) => void) | undefined;

watchPageLinks();

export const store: Store = new Store({
  // One that is held back here is sent again from the next page.
  send: (message) => isLeaving() || send?.(message),
  remembered,
  leave: () => history.leave(),
  pathShown,
  followAddress: () => isLeaving() || followAddress(),
});
export const savedStreams = new StreamStore();
export const progress = new ProgressStore();
const history = new History(store);
export const longTexts = new LongTexts();
/** Lists the commands done and references asked for, since a new session may repeat them. */
const done = new Set();

/** Resolves once the scene is known. */
export const ready = new Promise((resolve) => store.subscribe(() => resolve(null)));

/** Gives the store the means to send its messages. */
export function connect(sender: (message: Message) => void) {
  // The first update can come before the means to answer it.
  if (!send && store.outbox) sender(store.outbox);
  send = sender;
}

export function openSaved(id: string, page: string) {
  const saved = savedStreams.streams.get(id);
  if (!saved) return;
  const { draft, name } = saved;
  store.post({ stream: { draft, name, record: recordOf(saved), opens: page } });
}

/** Saves a file that the server sent gzipped, in base64. */
async function download(name: string, packed: string) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const href = URL.createObjectURL(await new Response(unzipped).blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function carryOut(command: Command) {
  if (command.kind === "download") download(command.name, command.packed);
  else if (command.kind === "rerun") whenIdle(() => store.post());
  else if (command.kind === "keep") longTexts.put(command.reference, command.text);
  else if (command.kind === "progress")
    progress.note(command.lesson, command.screen, command.result);
  else if (command.kind === "open") openSaved(command.record, "explore");
  else if (command.kind === "save") {
    const [id, edit] = command.record.split(".");
    savedStreams.save({ id, edit, name: command.name, draft: command.draft });
  } else {
    const [id, edit] = command.record.split(".");
    if (savedStreams.streams.get(id)?.edit === edit) savedStreams.remove(id);
  }
}

/** Sends the server the long texts that it lacks, and asks for those that this browser lacks. */
async function exchangeLongTexts(update: Update) {
  if (update.missing.length) {
    const texts = await Promise.all(update.missing.map((reference) => longTexts.find(reference)));
    const found = Object.fromEntries(update.missing.map((reference, k) => [reference, texts[k]]));
    return store.post({ kept: found, restores: true });
  }
  const stream = store.scene[STREAM];
  if (!stream.startsWith("~") && !addressOf(store.scene, update, appBase()).isLink)
    longTexts.put(update.streamReference, stream);
  for (const reference of referencesIn(store.scene)) {
    if (done.has(reference) || (await longTexts.find(reference))) continue;
    done.add(reference);
    whenIdle(() => store.post({ wants: [...(store.outbox?.wants ?? []), reference] }));
  }
}

/** Tells the server the names in My streams, since it draws Explore's menu of streams. */
function sendSavedNames() {
  const newest = savedStreams.list().slice(0, MOST_STREAMS_IN_A_MENU);
  const saved = Object.fromEntries(newest.map(({ id, name }) => [id, name]));
  const { update, isSettled } = store;
  if (!update || !isSettled || update.at || update.isRefused) return;
  if (JSON.stringify(saved) !== JSON.stringify(update.saved)) store.post({ saved });
}

/** Passes an update to the store, and carries out its commands even if the store ignores it. */
export function receive(update: Update) {
  if (update === store.update) return;
  store.receive(update);
  finishLeaving();
  for (const command of update.commands) {
    if (!done.has(command.id)) carryOut(command);
    done.add(command.id);
  }
  if (store.update !== update || update.isRefused) return;
  exchangeLongTexts(update);
  savedStreams.ready.then(() => whenIdle(sendSavedNames));
}

savedStreams.subscribe(() => whenIdle(sendSavedNames));
// The server may have forgotten the session, so it is sent the scene and its long texts again.
onReconnecting(() => {
  if (!store.update) return;
  if (store.isMoving) followAddress();
  const texts = referencesIn(store.scene).filter((reference) => longTexts.recent.has(reference));
  store.post({
    kept: Object.fromEntries(texts.map((key) => [key, longTexts.recent.get(key) ?? ""])),
  });
});

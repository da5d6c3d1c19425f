// Holds the stream being edited and its undo history. Each edit is saved and sent to the server.

import type { CurrentStream, DraftValue, SentDraft } from "../dashboard/types.ts";
import { recordOf, type StreamStore } from "../saved/stream_store.ts";
import { freshId } from "../scene/store.ts";

/** The stream in the editor. `id` is its entry in My streams, or "" until it is first edited. */
export type EditedStream = DraftValue & { id: string; name: string; isExample: boolean };

const MOST_UNDO_LETTERS = 30e6;

function freshName(taken: string[], candidate: (index: number) => string) {
  let index = taken.length;
  while (taken.includes(candidate(index))) index++;
  return candidate(index);
}

export function addAgent({ agents, goods }: DraftValue, usualNames: string[]) {
  const taken = agents.map((agent) => agent.name);
  agents.push({
    name: freshName(taken, (index) => usualNames[index] ?? `Agent ${index + 1}`),
    high: agents.at(-1)?.high ?? "5",
    low: agents.at(-1)?.low ?? "1",
    cells: goods.map(() => "L"),
  });
}

export function addGood({ agents, goods }: DraftValue) {
  goods.push(freshName(goods, (index) => `g${index + 1}`));
  for (const agent of agents) agent.cells.push("L");
}

/** Empties the stream under a new id, so that the one before stays in My streams. */
export function startAfresh(value: EditedStream, usualNames: string[]) {
  Object.assign(value, { agents: [], goods: [], id: freshId(), name: "Untitled" });
  addAgent(value, usualNames);
  addAgent(value, usualNames);
}

export class Draft {
  value: EditedStream | null = null;
  past: string[] = [];
  future: string[] = [];
  cameWithOtherValues = false;
  readonly #savedStreams: StreamStore;
  readonly #post: (stream: SentDraft) => void;
  #adoption = "";
  /** Holds, for each stream, the stored edit that ours follows from. */
  #madeFrom = new Map<string, string>();

  constructor(savedStreams: StreamStore, post: (stream: SentDraft) => void) {
    this.#savedStreams = savedStreams;
    this.#post = post;
  }

  /** Takes the server's current stream. A new one counts as an edit, which Undo takes back. */
  async follow({ draft, name, record, isExample, hasMistake, adoption }: CurrentStream) {
    await this.#savedStreams.ready;
    const [id, edit] = record.split(".");
    const saved = this.#savedStreams.streams.get(id);
    const isNew = adoption !== this.#adoption;
    this.#adoption = adoption;
    if (!isNew) return this.#followList(id, edit);
    if (id) this.#madeFrom.set(id, edit);
    // The server has only the last stream that was valid.
    const { agents, goods } = hasMistake && saved ? saved.draft : draft;
    const value = { agents, goods, id, name: saved?.name ?? name, isExample };
    if (JSON.stringify(value) === JSON.stringify(this.value)) return;
    if (this.value) this.#pushUndo();
    this.value = structuredClone(value);
    this.cameWithOtherValues = agents.some(({ cells }) => cells.some((c) => !/^[HL]$/.test(c)));
  }

  /** Takes the id and the name from My streams, where this stream may have been kept or renamed. */
  #followList(id: string, edit: string) {
    const { value } = this;
    if (value && id && !this.#madeFrom.has(id)) {
      this.#madeFrom.set(id, edit);
      value.id = id;
    }
    if (value) value.name = this.#savedStreams.streams.get(value.id)?.name ?? value.name;
  }

  #pushUndo() {
    const text = JSON.stringify(this.value);
    this.past.push(text);
    this.future.length = 0;
    while (this.past.length > 1 && this.past.length * text.length > MOST_UNDO_LETTERS)
      this.past.shift();
  }

  #publish(value: EditedStream) {
    const { id, agents, goods, isExample } = value;
    const draft = structuredClone({ agents, goods });
    if (!id) return this.#post({ draft, name: isExample ? "" : value.name, record: "" });
    value.name = this.#savedStreams.freeName(value.name, id);
    const saved = { id, edit: freshId(), name: value.name, draft };
    this.#savedStreams.save(saved, this.#madeFrom.get(id));
    this.#madeFrom.set(id, saved.edit);
    this.#post({ draft, name: value.name, record: recordOf(saved) });
  }

  edit(change: (value: EditedStream) => void) {
    const { value } = this;
    if (!value) return;
    this.#pushUndo();
    value.name = this.#savedStreams.streams.get(value.id)?.name ?? value.name;
    const nameBefore = value.name;
    change(value);
    if (!value.id && value.name === nameBefore) value.name += " (edited)";
    value.id ||= freshId();
    this.#publish(value);
  }

  #travel(from: string[], to: string[]) {
    const text = from.pop();
    if (!text) return;
    to.push(JSON.stringify(this.value));
    const value = JSON.parse(text);
    this.value = value;
    this.#publish(value);
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }
}

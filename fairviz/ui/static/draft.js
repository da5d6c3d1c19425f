// A stream being edited, with its undo history.
// Its `value` is {agents: [{name, high, low, cells}], goods: [name]}; a cell is "H", "L" or a number.
import { post } from "./page.js";

const MOST_UNDO_LETTERS = 30e6;

function freshName(taken, candidate) {
  let index = taken.length;
  while (taken.includes(candidate(index))) index++;
  return candidate(index);
}

export function addAgent({ agents, goods }, usualNames) {
  const taken = agents.map((agent) => agent.name);
  agents.push({
    name: freshName(taken, (index) => usualNames[index] ?? `Agent ${index + 1}`),
    high: agents.at(-1)?.high ?? "5",
    low: agents.at(-1)?.low ?? "1",
    cells: goods.map(() => "L"),
  });
}

export function addGood({ agents, goods }) {
  goods.push(freshName(goods, (index) => `g${index + 1}`));
  agents.forEach((agent) => agent.cells.push("L"));
}

export function startAfresh(value, usualNames) {
  Object.assign(value, { agents: [], goods: [] });
  addAgent(value, usualNames);
  addAgent(value, usualNames);
}

export class Draft {
  value = null;
  past = [];
  future = [];

  #record() {
    this.past.push(JSON.stringify(this.value));
    this.future.length = 0;
    while (this.past.length > 1 && this.past.length * this.past.at(-1).length > MOST_UNDO_LETTERS)
      this.past.shift();
  }

  #travel(from, to) {
    if (!from.length) return;
    to.push(JSON.stringify(this.value));
    this.value = JSON.parse(from.pop());
    post({ draft: structuredClone(this.value) });
  }

  /** A stream from elsewhere counts as an edit, so Undo brings back the one that it replaced. */
  adopt(value) {
    if (JSON.stringify(value) === JSON.stringify(this.value)) return false;
    if (this.value) this.#record();
    this.value = structuredClone(value);
    return true;
  }

  edit(change) {
    this.#record();
    change(this.value);
    post({ draft: structuredClone(this.value) });
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }
}

// Shows what the algorithm does with the draft. The server works it out, so it trails each edit.

import type { DraftValue } from "../dashboard/types.ts";
import { h } from "../shared/dom.js";
import type { SentOutcome } from "./types.ts";

type Rows = { high: string; low: string; cells: string }[] | null;

/** Gives each agent's levels and cells, or null if a value between them can affect every good. */
function rowsOf({ agents }: DraftValue): Rows {
  const rows = agents.map(({ high, low, cells }) => ({ high, low, cells: cells.join("") }));
  return rows.some(({ cells }) => /[^HL]/.test(cells)) ? null : rows;
}

/** Counts the goods at the start that two streams have in common. */
function goodsInCommon(before: Rows, after: Rows) {
  if (!before || before.length !== after?.length) return 0;
  const lengths = before.map(({ high, low, cells }, agent) => {
    const now = after[agent];
    if (high !== now.high || low !== now.low) return 0;
    let good = 0;
    while (good < cells.length && cells[good] === now.cells[good]) good++;
    return good;
  });
  return Math.min(...lengths);
}

export class Outcome {
  latest: SentOutcome | null = null;
  #confirmed: { outcome: SentOutcome; rows: Rows } | null = null;
  #line = h("p", { "data-testid": "fairviz-outcome", role: "status" });
  root = h(
    "div",
    { class: "fv fv-outcome", "aria-busy": "true" },
    this.#line,
    h("p", { class: "fv-muted fv-outcome-wait" }, "Working it out…"),
  );

  /**
   * Updates the line, and gives the recipients of as many goods as are certain.
   * `run` is the server's name for the run, or null unless the server has this draft.
   */
  follow(value: DraftValue, run: string | null): number[] {
    const outcome = this.latest?.run === run ? this.latest : null;
    this.root.ariaBusy = String(!outcome);
    if (outcome) {
      if (this.#line.textContent !== outcome.line) this.#line.textContent = outcome.line;
      // Only once: an edit's acknowledgement can be read just before the answer to it.
      if (this.#confirmed?.outcome !== outcome) this.#confirmed = { outcome, rows: rowsOf(value) };
      return outcome.recipients;
    }
    if (run) this.#confirmed = null; // It is the algorithm or the whole stream that has changed.
    if (!this.#confirmed) return [];
    // An online algorithm cannot take back what it decided before it saw the edit.
    const { recipients, reach } = this.#confirmed.outcome;
    const common = goodsInCommon(this.#confirmed.rows, rowsOf(value));
    return recipients.slice(0, Math.max(0, common - reach));
  }
}

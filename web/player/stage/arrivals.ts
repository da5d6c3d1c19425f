// Shows the good that is arriving, who finds it high, and the goods that wait behind it.
import { range } from "../../shared/dom.js";
import type { Trace } from "../data/trace.ts";
import type { Box, Moment } from "../types.ts";
import { tagAttributes } from "../views/drawing.ts";
import { shape } from "../views/shapes.ts";

const MOST_AGENTS_WITH_VALUES = 3;
const MOST_TAGS = 5;
const MOST_WAITING = 3;

function whoPrizes(trace: Trace, good: number, form: "values" | "words" | "tags") {
  if (form === "values")
    return trace.agents.map((agent, i) =>
      shape(
        "span",
        { class: trace.isHigh(i, good) ? "fv-strong" : "fv-muted" },
        `${i ? "" : "is worth "}${trace.text(i, trace.value(i, good), 7)} to ${agent.brief}`,
        i < trace.n - 1 && ",",
      ),
    );
  const keen = trace.agents.filter((_, i) => trace.isHigh(i, good));
  if (!keen.length) return shape("span", { class: "fv-muted" }, "low for all");
  const who =
    keen.length > MOST_TAGS
      ? `${keen.length} agents`
      : keen.map((agent) => shape("span", tagAttributes(agent), agent.tag));
  const names = keen.map(({ name }) => name).join(", ");
  return [
    form === "words" && shape("span", { class: "fv-muted" }, "high for"),
    shape("span", { class: "fv-keen", role: "img", "aria-label": names, title: names }, who),
  ];
}

export function arrivals(
  trace: Trace,
  { current, seenUntil }: Pick<Moment, "current" | "seenUntil">,
  { width, em }: Box,
) {
  if (current < 0) return [];
  const hasSpace = trace.n <= MOST_AGENTS_WITH_VALUES && width > (9 + 5.5 * trace.n) * em;
  const ahead = Math.max(0, seenUntil - current - 1);
  return [
    shape(
      "span",
      { class: "fv-arrival" },
      shape("b", {}, `Good ${current + 1}`),
      whoPrizes(trace, current, hasSpace ? "values" : "words"),
    ),
    ...range(Math.min(ahead, MOST_WAITING), current + 1).map((good) =>
      shape(
        "span",
        { class: "fv-arrival fv-arrival-next", title: "Seen in advance" },
        good === current + 1 ? "next:" : "then",
        whoPrizes(trace, good, good === current + 1 ? "words" : "tags"),
      ),
    ),
    ahead > MOST_WAITING && shape("span", { class: "fv-muted" }, `+${ahead - MOST_WAITING}`),
  ];
}

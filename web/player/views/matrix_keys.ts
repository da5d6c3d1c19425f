// Lets the keyboard move over the stream's names, headings and cells, which are one stop for Tab.
import { clamp } from "../../shared/dom.js";
import type { PanelContext } from "../types.ts";
import { setAttributes } from "./drawing.ts";

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const MARKS = ["tabindex", "role", "aria-label"];

/** Returns a function to call around each drawing, since that may replace the element in focus. */
export function followKeys(context: PanelContext, picture: SVGElement) {
  /** Row −1 has the goods' headings, and column −1 the agents' names. */
  let [row, column] = [0, 0];
  let shown = { agents: [] as number[], goods: [] as number[] };
  let stop: SVGElement | null = null;

  function target() {
    const { trace } = context;
    row = clamp(row, shown.goods.length ? -1 : 0, shown.agents.length - 1);
    column = clamp(column, row < 0 ? 0 : -1, shown.goods.length - 1);
    const [agent, good] = [shown.agents[row], shown.goods[column]];
    if (row < 0) return [`[data-heading="${good + 1}"]`, `Good ${good + 1}`];
    const { name, range } = trace.agents[agent];
    if (column < 0) return [`[data-name="${agent}"]`, `${name}: ${range}`];
    return [`[data-agent="${agent + 1}"][data-good="${good + 1}"]`, `Good ${good + 1} to ${name}`];
  }

  function mark(hasFocus: boolean) {
    const [selector, label] = target();
    const next = picture.querySelector<SVGElement>(selector);
    const { high } = next?.dataset ?? {};
    const value = high && `: ${high === "true" ? "high" : "low"}, ${next?.textContent}`;
    if (next)
      setAttributes(next, { tabindex: 0, role: "button", "aria-label": label + (value ?? "") });
    if (hasFocus) next?.focus({ preventScroll: true });
    if (stop !== next) for (const name of MARKS) stop?.removeAttribute(name);
    stop = next;
  }

  picture.setAttribute("role", "group");
  picture.dataset.ownsArrows = "";
  picture.addEventListener("keydown", (event) => {
    const move = MOVES[event.key];
    if (move) {
      [row, column] = [row + move[0], column + move[1]];
      mark(true);
    } else if (event.key === "Enter" || event.key === " ")
      stop?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    else return;
    event.preventDefault();
  });

  return (draw: () => typeof shown) => {
    const hasFocus = picture.contains(document.activeElement);
    shown = draw();
    mark(hasFocus);
  };
}

// Asks for a stream, cell by cell. fairviz/lessons/built_answers.py reads the answer.
// The run lends only its agents and its length: its values are one of the right answers.
import { range } from "../../shared/dom.js";
import type { PanelContext } from "../types.ts";
import { shape } from "../views/shapes.ts";
import { answerPanel } from "./panel.ts";

const HELP = "Each row is an agent and each column a good. Click a cell to make it high or low.";

export const cellsAnswerView = (context: PanelContext) =>
  answerPanel(context, "Your stream", HELP, ({ isOn, button }) => {
    const { agents, total } = context.trace;
    const goods = range(total);
    const value = (i: number, good: number) => agents[i][isOn(i * total + good) ? "high" : "low"];
    const headings = ["Good", ...range(total, 1)].map((text, k) =>
      shape("span", { class: k ? "fv-muted fv-over-cells" : "fv-muted" }, text),
    );
    const rows = agents.map(({ name, brief, high, low, colour, ink }, i) => [
      shape("span", {}, shape("b", {}, brief), shape("small", {}, `${high} or ${low}`)),
      goods.map((good) => {
        const place = i * total + good;
        const look = {
          "aria-label": `Good ${good + 1} is high for ${name}`,
          style: isOn(place) ? `background:${colour};border-color:${colour};color:${ink}` : "",
        };
        return button(place, look, value(i, good));
      }),
    ]);
    const grid = { class: "fv-switches fv-of-cells", style: `--across:${total}` };
    const written = agents.map(
      ({ name }, i) => `${name} ${goods.map((g) => value(i, g)).join(", ")}`,
    );
    return {
      shapes: [
        shape("div", grid, headings, rows),
        shape("p", { class: "fv-muted" }, "Click a cell to make it high or low."),
      ],
      answer: written.join("; "),
    };
  });

// Asks who envies whom, and whether EF1 holds. fairviz/lessons/built_answers.py reads the answer.
import { range } from "../../shared/dom.js";
import type { PanelContext } from "../types.ts";
import { shape } from "../views/shapes.ts";
import { answerPanel } from "./panel.ts";

const HELP = "Click everyone whom each agent envies, say whether EF1 holds, and then check.";

export const envyAnswerView = (context: PanelContext) =>
  answerPanel(context, "Your answer", HELP, ({ isOn, button }) => {
    const { n, agents } = context.trace;
    const [holds, fails] = [n * n, n * n + 1];
    const others = (i: number) => range(n).filter((j) => j !== i);
    const claim = (i: number, j: number) => `${agents[i].name} envies ${agents[j].name}`;
    const rows = range(n).map((i) => [
      shape("span", {}, `${agents[i].brief} envies`),
      others(i).map((j) => button(i * n + j, { "aria-label": claim(i, j) }, agents[j].brief)),
    ]);
    const verdict = [
      shape("b", { class: "fv-first-in-row" }, "EF1"),
      button(holds, { "aria-label": "EF1 holds" }, "holds", fails),
      button(fails, { "aria-label": "EF1 fails" }, "fails", holds),
    ];
    const said = range(n).flatMap((i) =>
      others(i).flatMap((j) => (isOn(i * n + j) ? [claim(i, j)] : [])),
    );
    const text = `${said.join(", ") || "Nobody is envious"}; EF1 ${isOn(holds) ? "holds" : "fails"}`;
    const grid = { class: "fv-switches", style: `--across:${Math.max(2, n - 1)}` };
    return {
      shapes: shape("div", grid, rows, verdict),
      answer: isOn(holds) === isOn(fails) ? null : text,
    };
  });

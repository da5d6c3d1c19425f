// Runs a lesson that was exported as one file.

import { h } from "../../shared/dom.js";
import { showLesson } from "./page.ts";
import { lessonStyles } from "./styles.ts";

const host = document.getElementById("lesson") as HTMLElement;
document.head.append(h("style", {}, lessonStyles));
showLesson(host, JSON.parse(host.dataset.lesson ?? ""), {
  plotly: async () => window.Plotly,
  elsewhere: { dashboard: "", pages: {} },
});

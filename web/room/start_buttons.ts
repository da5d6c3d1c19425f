// Adds "Start a class", which offers a choice if an earlier class was never ended.

import { corner, teachMenu } from "../dashboard/corner.ts";
import { button, h } from "../shared/dom.js";
import { isLapsed, storedRoom } from "./record.ts";
import { problemOf } from "./requests.ts";
import { room } from "./room.ts";
import { downloadResults, openSheet } from "./sheets.ts";
import type { RoomRecord } from "./types.ts";

const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "full", timeStyle: "short" });

let isBusy = false;

/** Makes a click's handler that ignores a second click, and reports a failure in words. */
const attempting =
  (action: () => Promise<unknown>, onproblem: (problem: string) => void) => async () => {
    if (isBusy) return;
    isBusy = true;
    await action().catch((error) => onproblem(problemOf(error)));
    isBusy = false;
  };

function summaryOf({ attended, saved }: RoomRecord) {
  const [members, questions] = [saved?.members?.length ?? 0, saved?.closed?.length ?? 0];
  const when = attended ? ` It was last open on ${WHEN.format(attended)}.` : "";
  return `${members} joined, and ${questions} ${questions === 1 ? "question was" : "questions were"} revealed.${when}`;
}

function openChoice(earlier: RoomRecord, onopen: () => void) {
  const problem = h("p", { class: "fv-wrong", role: "alert" });
  const choice = (label: string, action: () => Promise<unknown>, isPrimary = false) =>
    button(
      label,
      attempting(action, (text) => problem.replaceChildren(text)),
      { class: isPrimary ? "fv-button fv-primary" : "fv-button" },
    );
  openSheet(corner, `Class ${earlier.code} has not ended`, (close) => [
    h("p", {}, summaryOf(earlier)),
    h("p", {}, "A new class ends it and forgets its results, so download any that you need."),
    h(
      "div",
      { class: "fv-row" },
      choice("Start a new class", () => room.start().then(close).then(onopen), isLapsed(earlier)),
      choice("Go on with it", () => room.goOn().then(close).then(onopen), !isLapsed(earlier)),
      choice("Results as CSV", () => room.reopen().then(downloadResults)),
    ),
    problem,
  ]);
}

const openProblem = (problem: string) =>
  openSheet(corner, "The class did not open", () => h("p", { role: "alert" }, problem));

/**
 * Puts the buttons in the corner and its menu, and gives the function that brings them up to date.
 * `onopen` is called when this tab has a class.
 */
export function addStartButtons(onopen: () => void) {
  const startNew = attempting(() => room.start().then(onopen), openProblem);
  const start = button("Start a class", () => {
    const earlier = storedRoom();
    return earlier ? openChoice(earlier, onopen) : startNew();
  });
  const goOn = button(
    "",
    attempting(() => room.goOn().then(onopen), openProblem),
    { class: "fv-button fv-go-on" },
  );
  corner.prepend(goOn);
  teachMenu.append(start);
  return () => {
    const earlier = room.record ? null : storedRoom();
    start.hidden = Boolean(room.record);
    goOn.hidden = !earlier || isLapsed(earlier);
    if (earlier) goOn.textContent = `Go on with class ${earlier.code}`;
  };
}

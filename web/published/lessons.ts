// Runs a lesson on the site, and the lists of lessons, with the progress that the browser keeps.

import { dashboardLink } from "../exported/dashboard_links.ts";
import { showLesson } from "../exported/lesson/page.ts";
import { firstMarks } from "../exported/lesson/practice.ts";
import type { Lesson } from "../exported/lesson/types.ts";
import { lessonProgress, myProgress } from "../progress/progress.ts";
import { ProgressStore } from "../progress/progress_store.ts";
import type { LessonOutline } from "../progress/views.tsx";
import { h } from "../shared/dom.js";
import { elsewhere, host, href, part, plotly } from "./site.ts";

const NOT_KEPT = "This browser stores nothing, so your progress is lost when you leave this page.";

type Link = [label: string, path: string];

/** Two sites on one host may each have a lesson of the same name, so each has its own store. */
const openProgress = () =>
  new ProgressStore(`fairviz-progress ${new URL(href("."), location.href).pathname}`);

export async function lessonPage(data: { name: string; lesson: Lesson; home: Link; sequel: Link }) {
  const { name, lesson, home, sequel } = data;
  const progress = openProgress();
  await progress.ready;
  for (const [each, screen, result] of progress.results())
    if (each === name && result !== "seen") firstMarks[screen] = result === "right";
  if (!progress.isDurable) host.before(h("p", { class: "fv fv-site-notice" }, NOT_KEPT));
  showLesson(host, lesson, {
    plotly,
    elsewhere,
    heading: h(
      "span",
      {},
      h("a", { href: href(home[1]) }, home[0]),
      " › ",
      h("b", {}, lesson.title),
    ),
    sequel: { label: sequel[0], href: href(sequel[1]) },
    onscreen: (screen, mark) =>
      progress.note(name, screen, mark === null ? "seen" : mark ? "right" : "wrong"),
  });
}

export function lessonsPage({ cards }: { cards: (LessonOutline & { path: string })[] }) {
  const progress = openProgress();
  const places = document.querySelectorAll(".fv-progress-place");
  for (const [k, { path, ...outline }] of cards.entries()) {
    const open = (screen: string) =>
      location.assign(`${href(path)}#${new URLSearchParams({ screen })}`);
    places[k].append(lessonProgress(progress, outline, open));
  }
  part("my-progress").append(myProgress(progress));
  if (part("more").children.length) return;
  const fresh = dashboardLink(elsewhere, "learn?v=2&learn.view=practice");
  part("more").append(h("span", {}, "Making fresh sets needs Python. ", fresh));
}

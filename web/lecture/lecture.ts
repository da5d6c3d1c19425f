// Adds the lecture to the dashboard: "Add to lecture", the list, the banner and the exports.

import { corner, teachMenu } from "../dashboard/corner.ts";
import { PlayerHost } from "../dashboard/player_host.ts";
import { freshId } from "../scene/store.ts";
import { store } from "../scene/sync.ts";
import { button, h, icon, popup, setChildren } from "../shared/dom.js";
import { banner } from "./banner.tsx";
import styles from "./lecture.css";
import { MOST_SLIDES } from "./lecture_store.ts";
import { onSlide } from "./presented.ts";
import slideStyles from "./slide.css";
import { captureScene, isOnList, lectureStore, openList } from "./slide_scenes.ts";
import { newSlide } from "./slides.ts";
import { watchForStirring } from "./stillness.ts";

export { lectureList } from "./list.tsx";

const MILLISECONDS_OF_FEEDBACK = 4000;

const feedback = h("div", { class: "fv-row fv-added", role: "status" });
let timer = 0;

function say(text: string) {
  const open = () => {
    setChildren(feedback);
    openList();
  };
  setChildren(feedback, text, button("My lecture", open));
  clearTimeout(timer);
  timer = window.setTimeout(() => setChildren(feedback), MILLISECONDS_OF_FEEDBACK);
}

async function add() {
  const [captured] = await Promise.all([captureScene(), lectureStore.ready]);
  const count = lectureStore.lecture.slides.length;
  if (!captured) return say("This page has nothing to add.");
  if (count >= MOST_SLIDES) return say(`A lecture holds at most ${MOST_SLIDES} slides.`);
  await lectureStore.put(newSlide(freshId(), captured), MOST_SLIDES);
  say(`Added as slide ${count + 1}.`);
}

const adding = button("Add to lecture", add, {
  title: "Keep what is on screen as a slide of My lecture",
});
store.subscribe(() => {
  if (adding.disabled !== isOnList()) adding.disabled = isOnList();
});
teachMenu.prepend(adding);
corner.append(feedback);
document.head.append(h("style", {}, styles, slideStyles));
watchForStirring();
PlayerHost.onSlide = onSlide;

/** Puts the banner on the page, outside every component, with the corner's theme. */
export function showLecture() {
  if (!corner.isConnected) return;
  if (banner.style.cssText !== corner.style.cssText) banner.style.cssText = corner.style.cssText;
  if (!banner.isConnected) document.body.prepend(banner);
}

/** Makes the menu that exports a built-in lesson as a web page. */
export function lessonExport(lessons: [name: string, title: string][]) {
  const buttons = lessons.map(([name, title]) =>
    button(title, () => store.post({ lecture: { id: freshId(), kind: "lesson", name } })),
  );
  const note =
    "One HTML file that needs no server or network. Games and activities stay in the dashboard.";
  return popup(
    button([icon("save"), "Export as a web page"], null),
    h("div", { class: "fv-menu fv-lesson-menu" }, buttons, h("p", { class: "fv-muted" }, note)),
  );
}

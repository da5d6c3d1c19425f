// Captures the scene on screen for a slide, and puts a slide's scene on screen.

import type { Parameters } from "../player/types.ts";
import { CAN_BE_LONG, pathOf, referencesIn } from "../scene/address.ts";
import { freshId } from "../scene/store.ts";
import { longTexts, store } from "../scene/sync.ts";
import { LectureStore } from "./lecture_store.ts";
import { PRESENT_SWITCHES, parametersOf, sceneWith, slideAddress } from "./slides.ts";
import type { CapturedScene, Slide } from "./types.ts";

export const lectureStore = new LectureStore();
/** The references that long texts travel under. */
const references = new Map<string, string>();
/** Where we are to go once the page has stopped moving. */
let destination: Parameters | null = null;

/** Captures what is on screen, or gives null if that cannot be kept. */
export async function captureScene(): Promise<CapturedScene | null> {
  await store.whenSettled();
  const lacking = referencesIn(store.scene).filter((reference) => !longTexts.recent.has(reference));
  if (lacking.length) {
    store.post({ wants: lacking });
    await store.whenSettled();
  }
  const { update } = store;
  const scene = { ...store.scene };
  if (!update || update.isRefused) return null;
  for (const key of CAN_BE_LONG.filter((key) => scene[key]?.startsWith("~"))) {
    const text = await longTexts.find(scene[key]);
    if (text === null) return null;
    scene[key] = text;
  }
  // Only the player knows how many goods are left after the changes made in it.
  const timeline = document.querySelector(".fv-timeline input") as HTMLInputElement | null;
  const has_next = !pathOf(scene) && Number(scene.step ?? 0) < Number(timeline?.max);
  return { scene: slideAddress(scene, update), about: update.about, has_next };
}

async function goTo(wanted: Parameters) {
  const isWaiting = Boolean(destination);
  destination = wanted;
  if (isWaiting) return;
  // A message sent while Streamlit changes page would be answered by the wrong page.
  await store.whenSettled();
  const scene = sceneWith(destination, store.scene);
  destination = null;
  const texts: Record<string, string> = {};
  for (const key of CAN_BE_LONG) {
    const text = scene[key] ?? "";
    if (text.length <= (store.update?.longest ?? 0)) continue;
    scene[key] = references.get(text) ?? `~${freshId()}`;
    references.set(text, scene[key]);
    texts[scene[key]] = text;
    longTexts.put(scene[key], text);
  }
  // Back leaves the lecture, rather than going through it slide by slide.
  const opensEntry = !store.scene["own.slide"] || !scene["own.slide"];
  store.open(scene, { opensEntry, extras: { kept: texts } });
}

/** Gives the index of the slide that is open, or about to be, or -1 if there is none. */
export function openIndex() {
  const id = (destination ?? store.scene)["own.slide"];
  return lectureStore.lecture.slides.findIndex((slide) => slide.id === id);
}

export function openSlide(slide: Slide, isPresented: boolean) {
  const switches = isPresented ? PRESENT_SWITCHES.map((key) => [key, "1"]) : [];
  const quiz = isPresented && slide.asks === "next" ? [["quiz", "asking"]] : [];
  const more = Object.fromEntries([...switches, ...quiz, ["own.slide", slide.id]]);
  return goTo({ ...parametersOf(slide), ...more });
}

export const openList = () => goTo({ page: "learn", "learn.view": "lecture" });

export const isOnList = ({ scene } = store) =>
  scene.page === "learn" && scene["learn.view"] === "lecture" && !scene["learn.lesson"];

// Captures the scene on screen for a slide, and puts a slide's scene on screen.

import { loadedPlayer } from "../dashboard/player_host.ts";
import type { Parameters } from "../player/types.ts";
import { CAN_BE_LONG, pathOf, referencesIn } from "../scene/address.ts";
import { freshId } from "../scene/store.ts";
import { longTexts, store } from "../scene/sync.ts";
import { firstBeat, planOf } from "./beats.ts";
import { LectureStore } from "./lecture_store.ts";
import { GAME_TREE, kindOf, shownOf } from "./showing.ts";
import { sketchOf } from "./sketch.ts";
import { PRESENT_SWITCHES, parametersOf, sceneWith, slideAddress } from "./slides.ts";
import type { CapturedScene, Slide } from "./types.ts";

/** A player gets its run a moment after the server has answered. */
const MILLISECONDS_FOR_A_PLAYER = 600;
const LIST = { page: "learn", "learn.view": "lecture" };

export const lectureStore = new LectureStore();
/** The references that long texts travel under. */
const references = new Map<string, string>();
/** Where we are to go once the page has stopped moving. */
let destination: Parameters | null = null;
let sketching = 0;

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
  const player = await loadedPlayer();
  // Only the player knows how many goods are left after the changes made in it.
  const goods = pathOf(scene) ? 0 : (player?.trace.total ?? 0);
  return {
    scene: slideAddress(scene, update),
    about: update.about,
    has_next: Number(scene.step ?? 0) < goods,
    goods,
    sketch: player && sketchOf(player),
  };
}

/** Gives an open slide from a file, or from an earlier version, the sketch that it lacks. */
export function sketchSoon({ id, scene }: Slide) {
  clearTimeout(sketching);
  sketching = window.setTimeout(async () => {
    const player = await loadedPlayer();
    if (!player || !store.isSettled || store.scene["own.slide"] !== id) return;
    const goods = scene.startsWith("?") ? player.trace.total : 0;
    lectureStore.edit(id, { sketch: sketchOf(player), goods });
  }, MILLISECONDS_FOR_A_PLAYER);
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

/** Resolves once the page has stopped moving, and the server has answered. */
export async function whenArrived() {
  do await store.whenSettled();
  while (destination || !store.isSettled);
}

/** Gives the scene that presents a slide from its start. */
function presenting(slide: Slide): Parameters {
  const scene = parametersOf(slide);
  const kind = kindOf(scene);
  const { quiz } = firstBeat(planOf(scene, slide, slide.goods || Infinity));
  return {
    // Text alone needs no page, so it stands on the lightest.
    ...(kind === "text" ? LIST : scene),
    ...Object.fromEntries(PRESENT_SWITCHES.map((key) => [key, "1"])),
    ...(quiz && { quiz }),
    ...((kind === "chart" || slide.shows[0] === GAME_TREE) && {
      "own.chart": shownOf(scene, slide)[0],
    }),
  };
}

/** Puts a slide on screen, at its start or as it was `left`. */
export function openSlide(slide: Slide, isPresented: boolean, left?: Parameters) {
  const scene = left ?? (isPresented ? presenting(slide) : parametersOf(slide));
  return goTo({ ...scene, "own.slide": slide.id });
}

export const openList = () => goTo(LIST);

export const isOnList = ({ scene } = store) =>
  scene.page === "learn" && scene["learn.view"] === "lecture" && !scene["learn.lesson"];

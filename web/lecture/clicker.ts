// Handles PageDown and PageUp in Present: they run a lecture's slides, or a lesson's screens.
import { loadedPlayer } from "../dashboard/player_host.ts";
import { isOn } from "../dashboard/presenting.ts";
import { changesTo, withoutLastMove } from "../games/moves.ts";
import { fillScreen } from "../player/tools.ts";
import { currentBallot } from "../room/ballots.ts";
import { forgetVotes, leaveVoteOpen, makeClassMove } from "../room/clicking.ts";
import { room } from "../room/room.ts";
import { store } from "../scene/sync.ts";
import { streamlitButton } from "../streamlit/index.ts";
import { type Beat, beatAfter, beatBefore } from "./beats.ts";
import { beatOf, PUT_AWAY, planFor, presentedSlide } from "./presented.ts";
import { kindOf, MOVES } from "./showing.ts";
import { lectureStore, openSlide, whenArrived } from "./slide_scenes.ts";
import { parametersOf } from "./slides.ts";
import type { Slide } from "./types.ts";

/** The guess of someone who only asked for the answer: `TOLD` in fairviz/lessons/marking.py. */
const LESSON_TOLD = "\u2014";
const DIRECTIONS = new Map([
  ["PageDown", 1],
  ["PageUp", -1],
]);
/** Presses wait for the server. More than this are dropped, lest they all act when it returns. */
const MOST_PRESSES_WAITING = 4;

/** Holds each slide's scene as it was left, for PageUp to come back to. */
const left = new Map<string, Record<string, string>>();
let presses = Promise.resolve();
let waiting = 0;
let played = { slide: "", moves: 0 };

const lengthOf = (moves = "") => (moves ? moves.split("_").length : 0);
const isLessonAsking = () =>
  store.scene.page === "learn" &&
  !store.scene["learn.guess"] &&
  Boolean(document.querySelector(".st-key-lesson-question"));

function tell(changes: Record<string, string | null>) {
  store.set(changes);
  store.post();
  return true;
}

const guessInLesson = (guess: string | null) => tell({ "learn.guess": guess, "board.step": null });

/** Goes to a beat of the slide, and says whether there was one. */
function show(slide: Slide, beat: Beat | null) {
  if (!beat) return false;
  const [now, ballot] = [beatOf(slide), currentBallot()];
  if (beat.isTold !== now.isTold) store.set({ "own.told": beat.isTold ? "-" : null });
  else {
    // The player scores the class's votes as it reveals.
    if (now.quiz === "asking" && beat.step > now.step && ballot?.place) ballot.choose(-1);
    store.set({ step: String(beat.step), quiz: beat.quiz || null });
  }
  return true;
}

/** Gives the player of a lesson's screen, if that has steps to take. */
async function lessonPlayer(slide: Slide) {
  const player = kindOf(parametersOf(slide)) === "page" ? await loadedPlayer() : undefined;
  return player?.hides("steps") || store.update?.ballot?.isMove ? undefined : player;
}

async function goOn(slide: Slide) {
  const [offered, told] = [store.update?.ballot, store.scene["own.told"]];
  if (show(slide, beatAfter(planFor(slide), beatOf(slide)))) return true;
  const needsTheWall = offered && !offered.reveal && (room.record || !offered.isMove);
  if (told && told !== PUT_AWAY && needsTheWall) {
    store.set({ "own.told": PUT_AWAY });
    return true;
  }
  const player = await lessonPlayer(slide);
  if (player && player.step < player.last) {
    player.next();
    return true;
  }
  return isLessonAsking() ? guessInLesson(LESSON_TOLD) : makeClassMove();
}

async function goBack(slide: Slide) {
  const [{ scene }, opening] = [store, parametersOf(slide)];
  const path = MOVES.find((key) => lengthOf(scene[key]) > lengthOf(opening[key]));
  if (path) {
    leaveVoteOpen();
    played.moves--;
    const ended = path.replace(/\..*/, ".ended");
    return tell({ ...changesTo(path, withoutLastMove(scene[path])), [ended]: null });
  }
  const player = await lessonPlayer(slide);
  if (player && player.step > Number(opening["board.step"] ?? player.options.step ?? 0)) {
    const isOpeningView = scene["learn.guess"] === opening["learn.guess"];
    if (isOpeningView || player.step > (player.options.step ?? 0)) {
      player.back();
      return true;
    }
  }
  if (scene["learn.guess"] && !opening["learn.guess"]) return guessInLesson(null);
  if (scene["own.told"] === PUT_AWAY) {
    leaveVoteOpen();
    store.set({ "own.told": "-" });
    return true;
  }
  return show(slide, beatBefore(planFor(slide), beatOf(slide)));
}

/** Turns to the start of the next slide, or to the previous one as it was left. */
export function turn(direction: number) {
  const [{ slides }, slide] = [lectureStore.lecture, presentedSlide()];
  const next = slide && slides[slides.indexOf(slide) + direction];
  if (!slide || !next) return;
  left.set(slide.id, store.scene);
  leaveVoteOpen();
  return openSlide(next, true, direction < 0 ? left.get(next.id) : undefined);
}

/** Presents from a slide. From the first, the class is asked every question anew. */
export function startLecture(slide: Slide) {
  fillScreen(true);
  left.clear();
  if (slide === lectureStore.lecture.slides[0]) forgetVotes();
  openSlide(slide, true);
}

async function press(direction: number, isHeld: boolean) {
  await whenArrived();
  const slide = presentedSlide();
  if (!slide) return;
  if (isHeld) {
    // A key that is held runs through the goods, but reveals nothing and stays on the slide.
    const now = beatOf(slide);
    const beat = (direction > 0 ? beatAfter : beatBefore)(planFor(slide), now);
    if (!now.quiz && beat?.step !== now.step) show(slide, beat);
  } else if (!(await (direction > 0 ? goOn : goBack)(slide))) await turn(direction);
}

// Moves that are taken back with the mouse are to be played differently, so they are voted on anew.
store.subscribe(() => {
  const slide = store.scene["own.slide"] ?? "";
  const moves = MOVES.reduce((sum, key) => sum + lengthOf(store.scene[key]), 0);
  if (slide && slide === played.slide && moves < played.moves) forgetVotes(slide);
  played = { slide, moves };
});

const directionOf = ({ key, ctrlKey, metaKey }: KeyboardEvent) =>
  ctrlKey || metaKey || !isOn() ? undefined : DIRECTIONS.get(key);

// A slide comes before its player, so this listens ahead of it.
addEventListener(
  "keydown",
  (event) => {
    const direction = directionOf(event);
    if (!direction || !presentedSlide()) return;
    event.preventDefault();
    event.stopPropagation();
    if (waiting >= (event.repeat ? 1 : MOST_PRESSES_WAITING)) return;
    waiting++;
    presses = presses
      .then(() => press(direction, event.repeat))
      .catch(reportError)
      .then(() => void waiting--);
  },
  { capture: true },
);

// In a lesson the player comes first, and passes on the keys that it has no step for.
addEventListener("keydown", (event) => {
  const direction = directionOf(event);
  if (!direction || store.scene.page !== "learn" || !store.scene["learn.lesson"]) return;
  event.preventDefault();
  if (event.repeat || !store.isSettled) return;
  if (direction > 0 && isLessonAsking()) guessInLesson(LESSON_TOLD);
  else if (direction < 0 || !makeClassMove())
    streamlitButton(direction > 0 ? "lesson-continue" : "lesson-previous")?.click();
});

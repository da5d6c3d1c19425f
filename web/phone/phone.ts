// Runs the phone's page: joins the room in its address, and shows what the lecturer is asking.

import { h } from "../shared/dom.js";
import { cardScreen } from "./card.ts";
import { connection } from "./connection.ts";
import { farewellOf, outcomeScreen } from "./endings.ts";
import { frame, type Screen } from "./frame.ts";
import { markingScreen } from "./marking.ts";
import { remember } from "./memory.ts";
import { codeForm, connectionScreen, idleScreen, noteScreen, tidyCode } from "./notes.ts";
import { accepted, outbox, problemOn } from "./outbox.ts";
import { resultScreen, votingScreen } from "./question.ts";
import type {
  ConnectionState,
  Farewell,
  Marking,
  Marks,
  Question,
  Refused,
  View,
} from "./types.ts";

/** After this long without its room, a phone stops showing what may be a class that is over. */
const STALE_MS = 120_000;

function join(base: string, code: string) {
  const memory = remember(code);
  let view: View | null = null;
  let status: ConnectionState = { state: "connecting" };
  let refused: Refused | null = null;
  let isFresh = true;
  /** When the connection broke off, until there is another. */
  let cutAt: number | null = Date.now();
  let deadline: number | null = null;
  let farewell: Farewell | undefined = memory.read().farewell;
  if (farewell?.version !== 1) farewell = undefined;

  const { listen, send } = connection(`${base}api/rooms/${code}`, memory.token, {
    onview(next) {
      view = next;
      deadline = next.left === undefined ? null : Date.now() + next.left;
      farewell = farewellOf(next, farewell);
      status = { state: "live" };
      box.catchUp(next, isFresh, cutAt !== null);
      [isFresh, cutAt] = [false, null];
      draw();
    },
    onstate(next) {
      if (next.state === "ended" && farewell) {
        // A phone that was listening is told of the end. Any other finds out by asking again.
        farewell = { ...farewell, isFinal: farewell.isFinal || !isFresh };
        memory.write({ farewell });
      }
      status = next;
      cutAt ??= Date.now();
      if (Date.now() - cutAt > STALE_MS) view = null;
      isFresh = true;
      draw();
    },
  });
  const box = outbox(memory, send, (topic, problem, message) => {
    if (view && !problem) view = accepted(view, topic, memory.read());
    refused = problem ? { problem, message } : null;
    draw();
  });
  const say: (...saying: Parameters<typeof box.say>) => void = (topic, message) => {
    refused = null;
    box.say(topic, message);
    draw();
  };
  const drawFrame = frame(code, (nickname) => say("nickname", { nickname }));

  function asking(question: Question, view: View) {
    if (question.reveal) return resultScreen(question, view);
    const { id } = question;
    const { vote } = memory.read();
    const isSending = vote?.id === id && box.isUnsent("vote");
    const choice = isSending ? vote.choice : (view.choice ?? null);
    return votingScreen(question, choice, isSending, (choice) =>
      say("vote", { id, choice, at: Date.now() }),
    );
  }

  function marking(marking: Marking, view: View) {
    const { id, goods, teams } = marking;
    const { marks: said, draft } = memory.read();
    const isSending = said?.id === id && box.isUnsent("marks");
    const isDraft = !isSending && !view.high;
    const fits = draft?.id === id && draft.high.length === goods.length && draft.team <= teams;
    let marks: Marks = { id, high: view.high ?? goods.map(() => false), team: view.team ?? 0 };
    if (isSending) marks = said;
    else if (isDraft && fits) marks = { ...draft, team: draft.team || marks.team };
    const onchange = (changed: Marks) => {
      memory.write({ draft: changed });
      if (isDraft) draw();
      else say("marks", changed);
    };
    const stage = isDraft ? "draft" : isSending ? "sending" : "sent";
    return markingScreen(marking, marks, stage, onchange, () => say("marks", marks));
  }

  function screenOf(view: View): Screen {
    const { show, card } = view;
    if (show.kind === "question") return asking(show, view);
    if (show.kind === "marking") return marking(show, view);
    if (show.kind === "idle") return idleScreen(view.nickname);
    if (show.kind === "outcome") return outcomeScreen(show);
    if (card) return cardScreen(card);
    return noteScreen("Follow this one on the screen", "You have no bundle in this round.");
  }

  function draw() {
    const isOver = ["ended", "removed", "displaced"].includes(status.state);
    const shown = isOver ? null : view;
    const unsent = box.isUnsent("nickname") ? memory.read().nickname : undefined;
    drawFrame(
      shown ? screenOf(shown) : connectionScreen(status, { code, base, listen, farewell }),
      {
        subject: subjectOf(shown),
        state: status.state === "live" && view ? view.show.kind : status.state,
        nickname: shown && (unsent ?? shown).nickname,
        score: shown?.answered ? `${shown.score} of ${shown.answered} right` : "",
        deadline: shown && deadline,
        trouble: shown ? troubleWith(status) || problemOn(shown, refused) : "",
      },
    );
  }

  // A connection that has slept can look open and be dead.
  const wake = () => {
    if (document.hidden || status.state === "removed") return;
    isFresh = true;
    listen();
  };
  document.addEventListener("visibilitychange", wake);
  addEventListener("online", wake);
  addEventListener("resize", () => view?.card && draw());
  addEventListener("pageshow", (event) => event.persisted && wake());
  draw();
  listen();
}

function subjectOf(view: View | null) {
  const show = view?.show;
  if (show?.kind === "question") return `${show.id} ${Boolean(show.reveal)}`;
  if (view?.card?.fairness) return "fairness";
  return show?.kind === "marking" ? show.id : (show?.kind ?? "");
}

function troubleWith(status: ConnectionState) {
  if (status.state === "refused") return status.problem;
  if (status.state === "absent") return "Waiting for the lecturer to reopen the class…";
  return status.state === "live" ? "" : "Reconnecting…";
}

const [, base = "/", typed = ""] = location.pathname.match(/^(.*?\/)j(?:\/([^/]*))?\/?$/) ?? [];
const code = tidyCode(typed.replace(/%20/g, ""));
if (/^[A-Z0-9]{6}$/.test(code)) join(base, code);
else document.body.append(h("main", {}, h("div", {}, codeForm(base))));

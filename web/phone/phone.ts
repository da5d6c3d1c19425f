// The phone's page: joins the room in its address, and shows what the lecturer is asking.
/** @import { Link, Marking, Marks, Question, Refused, View } from "./types.ts" */
/** @import { Screen } from "./frame.ts" */

import { h } from "../shared/dom.js";
import { connection } from "./connection.ts";
import { frame } from "./frame.ts";
import { markingForm, ownCard } from "./marking.ts";
import { remember } from "./memory.ts";
import { codeForm, linkNote, note, tidyCode } from "./notes.ts";
import { accepted, outbox, problemOn } from "./outbox.ts";
import { closedQuestion, openQuestion } from "./question.ts";

/** After this long without its room, a phone stops showing what may be a class that is over. */
const STALE_MS = 120_000;

/**
 * @param {string} base
 * @param {string} code
 */
function join(base, code) {
  const memory = remember(code);
  /** @type {View | null} */
  let view = null;
  /** @type {Link} */
  let link = { state: "connecting" };
  /** @type {Refused | null} */
  let refused = null;
  let isFresh = true;
  /** @type {number | null} When the stream broke off, until there is another. */
  let cutAt = Date.now();

  const { listen, send } = connection(`${base}api/rooms/${code}`, memory.token, {
    onview(next) {
      view = next;
      link = { state: "live" };
      box.catchUp(next, isFresh, cutAt !== null);
      [isFresh, cutAt] = [false, null];
      draw();
    },
    onlink(next) {
      link = next;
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
  /** @type {(...saying: Parameters<typeof box.say>) => void} */
  const say = (topic, message) => {
    refused = null;
    box.say(topic, message);
    draw();
  };
  const paint = frame(code, (nickname) => say("nickname", { nickname }));

  /** @param {Question} question @param {View} view */
  function asking(question, view) {
    if (question.reveal) return closedQuestion(question, view);
    const { id } = question;
    const { vote } = memory.read();
    const isSending = vote?.id === id && box.isUnsent("vote");
    const choice = isSending ? vote.choice : (view.choice ?? null);
    return openQuestion(question, choice, isSending, (choice) =>
      say("vote", { id, choice, at: Date.now() }),
    );
  }

  /** @param {Marking} marking @param {View} view */
  function marking(marking, view) {
    const { id, goods, teams } = marking;
    const { marks: said, draft } = memory.read();
    const isSending = said?.id === id && box.isUnsent("marks");
    const isDraft = !isSending && !view.high;
    const fits = draft?.id === id && draft.high.length === goods.length && draft.team <= teams;
    /** @type {Marks} */
    let marks = { id, high: view.high ?? goods.map(() => false), team: view.team ?? 0 };
    if (isSending) marks = said;
    else if (isDraft && fits) marks = { ...draft, team: draft.team || marks.team };
    /** @param {Marks} changed */
    const onchange = (changed) => {
      memory.write({ draft: changed });
      if (isDraft) draw();
      else say("marks", changed);
    };
    const stage = isDraft ? "draft" : isSending ? "sending" : "sent";
    return markingForm(marking, marks, stage, onchange, () => say("marks", marks));
  }

  /**
   * @param {View} view
   * @returns {Screen}
   */
  function screenOf(view) {
    const { show, card } = view;
    if (show.kind === "question") return asking(show, view);
    if (show.kind === "marking") return marking(show, view);
    if (show.kind === "idle")
      return note("You are in", "The next question will appear here. A nickname is optional.");
    if (card) return ownCard(card);
    return note("Follow this one on the screen", "You have no bundle in this round.");
  }

  function draw() {
    const isOver = ["ended", "removed", "displaced"].includes(link.state);
    const shown = isOver ? null : view;
    const unsent = box.isUnsent("nickname") ? memory.read().nickname : undefined;
    paint(shown ? screenOf(shown) : linkNote(link, { code, base, listen }), {
      subject: subjectOf(shown),
      state: link.state === "live" && view ? view.show.kind : link.state,
      nickname: shown && (unsent ?? shown).nickname,
      score: view?.answered ? `${view.score} of ${view.answered} right` : "",
      trouble: shown ? troubleWith(link) || problemOn(shown, refused) : "",
    });
  }

  // A connection that has slept can look open and be dead.
  const wake = () => {
    if (document.hidden || link.state === "removed") return;
    isFresh = true;
    listen();
  };
  document.addEventListener("visibilitychange", wake);
  addEventListener("online", wake);
  addEventListener("pageshow", (event) => event.persisted && wake());
  draw();
  listen();
}

/** @param {View | null} view */
function subjectOf(view) {
  const show = view?.show;
  if (show?.kind === "question") return `${show.id} ${Boolean(show.reveal)}`;
  return show?.kind === "marking" ? show.id : (show?.kind ?? "");
}

/** @param {Link} link */
function troubleWith(link) {
  if (link.state === "refused") return link.problem;
  if (link.state === "absent") return "Waiting for the lecturer to reopen the class…";
  return link.state === "live" ? "" : "Reconnecting…";
}

const [, base = "/", typed = ""] = location.pathname.match(/^(.*?\/)j(?:\/([^/]*))?\/?$/) ?? [];
const code = tidyCode(typed.replace(/%20/g, ""));
if (/^[A-Z0-9]{6}$/.test(code)) join(base, code);
else document.body.append(h("main", {}, h("div", {}, codeForm(base))));

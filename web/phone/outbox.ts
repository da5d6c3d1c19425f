// Gets what the student last said to the server, through lost connections and restarts.
/** @import { Answer, Kept, Memory, Refused, Sayings, Topic, View } from "./types.ts" */

import { pause } from "./connection.ts";

const TRY_AGAIN = [0, 404, 408, 429];
const CLOSED = 409;

/**
 * Gives a vote its age, which tells the server whether it was cast before the reveal.
 * @param {Kept[Topic]} message
 */
function withAge(message) {
  if (!message || !("at" in message)) return message;
  const { at = 0, ...vote } = message;
  return { ...vote, age: Math.max(0, Date.now() - at) };
}

/**
 * @param {Memory} memory
 * @param {(topic: Topic, message: unknown) => Promise<Answer>} send
 * @param {(topic: Topic, problem?: string, message?: Refused["message"]) => void} onsettled
 */
export function outbox(memory, send, onsettled) {
  const unsent = () => memory.read().unsent ?? [];
  let isSending = false;
  let wasMarking = false;
  let failures = 0;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let retry;

  // One request at a time, so that an earlier choice cannot overtake a later one.
  async function flush() {
    if (isSending) return;
    isSending = true;
    clearTimeout(retry);
    while (unsent().length) {
      const [topic] = unsent();
      const message = memory.read()[topic];
      const { status, problem } = await send(topic, withAge(message));
      if (TRY_AGAIN.includes(status)) {
        retry = setTimeout(flush, pause(failures++));
        break;
      }
      failures = 0;
      if (memory.read()[topic] !== message) continue;
      const rest = unsent().filter((each) => each !== topic);
      // "Closed" is not final: a room that has just been reopened shows nothing for a moment.
      const isHopeless = problem && status !== CLOSED;
      memory.write(isHopeless ? { unsent: rest, [topic]: undefined } : { unsent: rest });
      onsettled(topic, problem, message);
    }
    isSending = false;
  }

  /** @param {Topic} topic */
  const queue = (topic) => memory.write({ unsent: [...new Set([...unsent(), topic])] });

  return {
    /** @param {Topic} topic */
    isUnsent: (topic) => unsent().includes(topic),

    /**
     * @template {Topic} T
     * @param {T} topic
     * @param {Sayings[T]} message
     */
    say(topic, message) {
      memory.write({ [topic]: message });
      queue(topic);
      return flush();
    },

    /**
     * Says again what a server that has restarted does not know.
     * @param {View} view
     * @param {boolean} isFirst Whether it is the first since the stream opened.
     * @param {boolean} wasCut Whether the stream before it broke off, as it does in a restart.
     */
    catchUp(view, isFirst, wasCut = false) {
      const { show } = view;
      const { nickname, vote, marks } = memory.read();
      if (isFirst && nickname && nickname.nickname !== view.nickname) queue("nickname");
      const isOnShow = show.kind === "question" && show.id === vote?.id;
      if (isOnShow && !show.reveal && view.choice === null) queue("vote");
      // The server may have stopped between taking a vote and reporting it to the lecturer.
      if (wasCut && vote && !(isOnShow && view.choice === vote.choice)) queue("vote");
      if (show.kind === "marking" && show.id === marks?.id) {
        // What was restored may be a second older than what this phone sent.
        if (`${view.team} ${view.high}` !== `${marks.team} ${marks.high}`) {
          if (isFirst || !view.high || !wasMarking) queue("marks");
        }
      }
      wasMarking = show.kind === "marking";
      return flush();
    },
  };
}

/**
 * The view once the server has taken something. Its answer can arrive before its stream says so.
 * @param {View} view
 * @param {Topic} topic
 * @param {Kept} kept
 * @returns {View}
 */
export function accepted(view, topic, { nickname, vote, marks }) {
  const id = "id" in view.show ? view.show.id : null;
  if (topic === "nickname") return { ...view, ...nickname };
  if (topic === "vote" && vote?.id === id) return { ...view, choice: vote.choice };
  if (topic === "marks" && marks?.id === id) return { ...view, high: marks.high, team: marks.team };
  return view;
}

/**
 * Gives a refusal's sentence only on the screen that it is about, and only while it is true.
 * @param {View} view
 * @param {Refused | null} refused
 */
export function problemOn({ show, choice }, refused) {
  const { problem = "", message } = refused ?? {};
  if (!message || !("id" in message)) return problem;
  const isCounted = "choice" in message && message.choice === choice;
  return "id" in show && show.id === message.id && !isCounted ? problem : "";
}

// Gets what the student last said to the server, through lost connections and restarts.

import { retryDelay } from "./connection.ts";
import type { Answer, Memory, Messages, Refused, Remembered, Topic, View } from "./types.ts";

const TRY_AGAIN = [0, 404, 408, 429];
const CLOSED = 409;

/** Gives a vote its age, which tells the server whether it was cast before the reveal. */
function withAge(message: Remembered[Topic]) {
  if (!message || !("at" in message)) return message;
  const { at = 0, ...vote } = message;
  return { ...vote, age: Math.max(0, Date.now() - at) };
}

export function outbox(
  memory: Memory,
  send: (topic: Topic, message: unknown) => Promise<Answer>,
  onsettled: (topic: Topic, problem?: string, message?: Refused["message"]) => void,
) {
  const unsent = () => memory.read().unsent ?? [];
  let isSending = false;
  let wasMarking = false;
  let failures = 0;
  let retry: ReturnType<typeof setTimeout> | undefined;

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
        retry = setTimeout(flush, retryDelay(failures++));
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

  const queue = (topic: Topic) => memory.write({ unsent: [...new Set([...unsent(), topic])] });

  return {
    isUnsent: (topic: Topic) => unsent().includes(topic),

    say<T extends Topic>(topic: T, message: Messages[T]) {
      memory.write({ [topic]: message });
      queue(topic);
      return flush();
    },

    /**
     * Says again what a server that has restarted does not know.
     * `isFirst` marks a connection's first view, and `wasCut` that the connection before broke off.
     */
    catchUp(view: View, isFirst: boolean, wasCut = false) {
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

/** Adds to a view what the server has accepted, since its answer can come before its next view. */
export function accepted(view: View, topic: Topic, { nickname, vote, marks }: Remembered): View {
  const id = "id" in view.show ? view.show.id : null;
  if (topic === "nickname") return { ...view, ...nickname };
  if (topic === "vote" && vote?.id === id) return { ...view, choice: vote.choice };
  if (topic === "marks" && marks?.id === id) return { ...view, high: marks.high, team: marks.team };
  return view;
}

/** Gives a refusal's sentence only on the screen that it is about, and only while it is true. */
export function problemOn({ show, choice }: View, refused: Refused | null) {
  const { problem = "", message } = refused ?? {};
  if (!message || !("id" in message)) return problem;
  const isCounted = "choice" in message && message.choice === choice;
  return "id" in show && show.id === message.id && !isCounted ? problem : "";
}

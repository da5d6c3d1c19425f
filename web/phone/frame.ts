// Draws what surrounds every screen: the code, the nickname, the score, the status and the clock.
import { ticker } from "../room/countdown.ts";
import { type Child, h } from "../shared/dom.js";

export interface Screen {
  content: Child;
  status?: string;
  /** A button beside the status line. */
  action?: Child;
  /** What a screen reader says when the screen appears, if not its heading. */
  spoken?: string;
}

interface Surroundings {
  /** Names what the screen is about. A new subject starts at the top of the page. */
  subject: string;
  state: string;
  /** Null hides the field. */
  nickname: string | null;
  score: string;
  /** When the countdown ends, as `Date.now()` gives it. */
  deadline: number | null;
  /** Takes the place of the screen's status line. */
  trouble: string;
}

/** Adds the frame to the page, and gives the function that draws a screen in it. */
export function frame(code: string, onrename: (nickname: string) => void) {
  const nickname = h("input", {
    "aria-label": "Nickname",
    placeholder: "Nickname",
    maxlength: 24,
    autocomplete: "off",
    enterkeyhint: "done",
    onchange: () => onrename(nickname.value.trim()),
    onkeydown: (event: KeyboardEvent) => {
      if (event.key === "Enter" && !event.isComposing) nickname.blur();
    },
  });
  const score = h("span", { class: "score", "data-testid": "fairviz-score" });
  const main = h("main", { "data-testid": "fairviz-phone" });
  const status = h("p", { role: "status" });
  const action = h("span");
  const clock = h("span", { class: "clock", role: "timer" });
  const countDownTo = ticker((seconds) => write(clock, seconds === null ? "" : `${seconds} s`));
  const footer = h("footer", {}, status, clock, action);
  const spoken = h("p", { class: "unseen", "aria-live": "polite" });
  const header = h("header", {}, h("span", { class: "room" }, code), nickname, score);
  document.body.append(header, main, footer, spoken);
  let subject = "";

  const write = (element: HTMLElement, text: string) => {
    if (element.textContent !== text) element.textContent = text;
  };

  return function draw(screen: Screen, around: Surroundings) {
    const focused = document.activeElement?.id;
    const [content, button] = [h("div", {}, screen.content), h("span", {}, screen.action)];
    const isSame = content.isEqualNode(main.firstChild) && button.isEqualNode(action.firstChild);
    // Replacing a button swallows a tap on it, such as the one that leaves the nickname's box.
    if (!isSame || subject !== around.subject) {
      main.replaceChildren(content);
      action.replaceChildren(button);
    }
    if (subject !== around.subject) scrollTo(0, 0);
    else if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    subject = around.subject;
    main.dataset.state = around.state;
    nickname.hidden = around.nickname === null;
    if (document.activeElement !== nickname) nickname.value = around.nickname ?? "";
    write(score, around.score);
    countDownTo(around.deadline);
    write(status, around.trouble || (screen.status ?? ""));
    write(spoken, screen.spoken ?? main.querySelector("h1")?.textContent ?? "");
    footer.className = around.trouble ? "trouble" : status.textContent ? "" : "unseen";
  };
}

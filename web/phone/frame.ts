// What surrounds every screen: the code, the nickname, the score and the status line.
import type { Child } from "../shared/dom.js";

export type Screen = { content: Child; status?: string; action?: Child; spoken?: string };

import { h } from "../shared/dom.js";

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
  const footer = h("footer", {}, status, action);
  const spoken = h("p", { class: "unseen", "aria-live": "polite" });
  const header = h("header", {}, h("span", { class: "room" }, code), nickname, score);
  document.body.append(header, main, footer, spoken);
  let subject = "";

  const write = (element: HTMLElement, text: string) => {
    if (element.textContent !== text) element.textContent = text;
  };

  return function draw(
    screen: Screen,
    around: {
      subject: string;
      state: string;
      nickname: string | null;
      score: string;
      trouble: string;
    },
  ) {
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
    write(status, around.trouble || (screen.status ?? ""));
    write(spoken, screen.spoken ?? main.querySelector("h1")?.textContent ?? "");
    footer.className = around.trouble ? "trouble" : status.textContent ? "" : "unseen";
  };
}

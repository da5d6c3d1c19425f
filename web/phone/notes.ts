// Makes the screens that only say something, and the one that asks for a code.
import { type Child, h } from "../shared/dom.js";
import { keepsakes, thanks } from "./endings.ts";
import type { ConnectionState, Farewell } from "./types.ts";

export function noteScreen(title: string, text: string, more?: Child) {
  const dots = h("div", { class: "dots", "aria-hidden": "true" }, h("i"), h("i"), h("i"));
  const words = [h("h1", {}, title), h("p", { class: "context" }, text)];
  return { content: h("section", { class: "note" }, dots, words, more), spoken: title };
}

/** Makes the screen between questions, which asks for a name until there is one. */
export const idleScreen = (nickname: string) =>
  nickname
    ? noteScreen(`You are in, ${nickname}`, "The next question will appear here.")
    : noteScreen(
        "You are in",
        "Type a nickname above, if you like. The whole room will see it. The next question will appear here.",
      );

/** Makes the screen of a phone that has nothing from its room. */
export function connectionScreen(
  status: ConnectionState,
  {
    code,
    base,
    listen,
    farewell,
  }: { code: string; base: string; listen(): void; farewell?: Farewell },
) {
  const another = h("a", { href: `${base}j` }, "Enter another code");
  switch (status.state) {
    case "ended":
      return noteScreen("The class has ended", thanks(farewell), [keepsakes(farewell), another]);
    case "removed":
      return noteScreen("You are out of this class", "The lecturer has removed this phone.");
    case "displaced":
      return noteScreen(
        "This class is open in other tabs",
        "A phone can follow it in at most 3 at once.",
        h("button", { type: "button", class: "primary", onclick: listen }, "Use this tab"),
      );
    case "absent":
      return noteScreen(
        "Waiting for the class",
        `No class is open under ${code} just now. It may have ended; if it opens, you will be in at once.`,
        another,
      );
    case "refused":
      return noteScreen("Waiting to get in", status.problem);
    case "lost":
      return noteScreen(
        "Cannot reach the class",
        "It may have ended. If not, check your connection; this page keeps trying.",
      );
    default:
      return noteScreen("Joining…", "");
  }
}

export const tidyCode = (text: string) => text.replace(/[\s-]/g, "").toUpperCase();

export function codeForm(base: string) {
  const input = h("input", {
    class: "code",
    "aria-label": "Class code",
    autocapitalize: "characters",
    autocomplete: "off",
    autofocus: true,
    spellcheck: "false",
    required: true,
    pattern: "[\\s\\-]*([A-Za-z0-9][\\s\\-]*){6}",
    title: "6 letters and digits",
  });
  const onsubmit = (event: Event) => {
    event.preventDefault();
    location.assign(`${base}j/${tidyCode(input.value)}`);
  };
  const form = h("form", { onsubmit }, input, h("button", { class: "primary" }, "Join"));
  return noteScreen("Join a class", "Type the code on the screen.", form).content;
}

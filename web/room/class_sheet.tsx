// Opens the sheet that lists a class and has its options, and the one that closes it on the wall.
import { render } from "preact";
import { button, h, setChildren } from "../shared/dom.js";
import { COUNTDOWNS } from "./extras.ts";
import { problemOf } from "./requests.ts";
import { room } from "./room.ts";
import { downloadResults, openSheet } from "./sheets.ts";
import { TopFive } from "./votes_view.tsx";
import { wall } from "./wall.tsx";

function extrasRow() {
  const { seconds, hasTopFive } = room.extras;
  const onchange = () =>
    room.setExtras({ version: 1, seconds: Number(countdown.value), hasTopFive: topFive.checked });
  const countdown = h(
    "select",
    { class: "fv-select", onchange },
    COUNTDOWNS.map((value) =>
      h("option", { value, selected: value === seconds }, value ? `${value} seconds` : "Off"),
    ),
  );
  const topFive = h("input", { type: "checkbox", checked: hasTopFive, onchange });
  return h(
    "div",
    { class: "fv-row fv-room-extras" },
    h("label", {}, "Countdown ", countdown),
    h("label", {}, topFive, " Show a top five"),
  );
}

/** Ends the class, and leaves its last words on the wall. */
function endClass() {
  const { members, extras } = room;
  room.end();
  if (!members.length) return;
  const words = h("div", { class: "fv-farewell" });
  render(
    <>
      <p>{`${members.length} joined in. Thank you.`}</p>
      {extras.hasTopFive && <TopFive members={members} />}
    </>,
    words,
  );
  openSheet(wall, "The class has ended", () => words).classList.add("fv-parting");
}

export function openMembers(parent: HTMLElement) {
  const { client } = room;
  if (!client) return;
  const problem = h("p", { class: "fv-wrong", role: "alert" });
  const trying = (action: () => Promise<unknown>) => () =>
    action().catch((error) => setChildren(problem, problemOf(error)));
  const byName = room.members.sort(
    (a, b) => Number(!a.nickname) - Number(!b.nickname) || a.nickname.localeCompare(b.nickname),
  );
  const rows = byName.map(({ id, nickname, isAway }) => {
    const name = nickname || "No nickname";
    const remove = () => client.request("DELETE", `/members/${id}`).then(() => row.remove());
    const row: HTMLElement = h(
      "li",
      {},
      h(
        "span",
        { class: nickname ? null : "fv-muted" },
        name,
        isAway && h("span", { class: "fv-muted" }, " · away"),
      ),
      button("Remove", trying(remove), { "aria-label": `Remove ${name}` }),
    );
    return row;
  });
  openSheet(parent, "The class", (close) => {
    const confirm = button(
      "End it, and forget its results",
      () => {
        close();
        endClass();
      },
      { hidden: true },
    );
    const end = button("End the class", () => {
      [end.hidden, confirm.hidden] = [true, false];
      confirm.focus();
    });
    return [
      rows.length ? h("ul", { class: "fv-members" }, rows) : h("p", {}, "Nobody has joined yet."),
      extrasRow(),
      h(
        "div",
        { class: "fv-row" },
        button(
          "Results as CSV",
          trying(() => downloadResults(client)),
        ),
        end,
        confirm,
      ),
      problem,
    ];
  });
}

// The editor's buttons for the stream as a whole.
import { button, h, iconButton } from "../shared/dom.js";
import type { Value } from "./draft.ts";
import { addAgent, addGood, startAfresh } from "./draft.ts";
import type { Editor } from "./editor.ts";
import type { Settings } from "./types.ts";

export const GOODS_PER_PAGE = 40;

const tool = (text: string, action: () => unknown, more?: Record<string, unknown>) =>
  button(text, action, { "data-id": text, ...more });

function pager(editor: Editor, goods: number) {
  const turnTo = (good: number) => {
    editor.first = good;
    editor.draw();
  };
  const goTo = h("input", {
    type: "number",
    class: "fv-input fv-level",
    min: 1,
    max: goods,
    value: editor.first + 1,
    "data-id": "go-to",
    onchange: () => turnTo((goTo.valueAsNumber || 1) - 1),
  });
  return h(
    "span",
    { class: "fv-row fv-pager" },
    h("label", { class: "fv-row" }, "From good", goTo, `of ${goods}`),
    iconButton("back", "Earlier goods", () => turnTo(editor.first - GOODS_PER_PAGE), {
      "data-id": "earlier",
      disabled: editor.first === 0,
    }),
    iconButton("next", "Later goods", () => turnTo(editor.first + GOODS_PER_PAGE), {
      "data-id": "later",
      disabled: editor.first + GOODS_PER_PAGE >= goods,
    }),
  );
}

function hint(editor: Editor, goods: number) {
  if (!goods) return "Add a good to begin.";
  const how = editor.isTyping ? "Type a value from low to high." : "Click to switch low and high.";
  return `${how} Ringed: who gets it.`;
}

export function drawToolbar(
  editor: Editor,
  value: Value,
  { mostAgents, mostCells, names }: Settings,
) {
  const { agents, goods } = value;
  const title = `The limit is ${mostAgents} agents and ${mostCells} agents × goods`;
  const limit = (isPast: boolean) => (isPast ? { disabled: true, title } : {});
  const undo = tool("Undo", () => editor.travel("undo"));
  const redo = tool("Redo", () => editor.travel("redo"));
  editor.updates.push(() => {
    undo.disabled = !editor.draft.past.length;
    redo.disabled = !editor.draft.future.length;
  });
  return [
    editor.field(
      "stream-name",
      () => "Name of the stream",
      () => value.name,
      (name) => (value.name = name || value.name),
      "fv-stream-name",
    ),
    undo,
    redo,
    tool(
      "Add good",
      () => {
        editor.change(addGood);
        editor.first = goods.length - GOODS_PER_PAGE;
        editor.sheet.scrollLeft = editor.sheet.scrollWidth;
      },
      limit(agents.length * (goods.length + 1) > mostCells),
    ),
    tool(
      "Add agent",
      () => {
        editor.change((draft) => addAgent(draft, names));
        editor.sheet.scrollTop = editor.sheet.scrollHeight;
      },
      limit(agents.length >= mostAgents || (agents.length + 1) * goods.length > mostCells),
    ),
    tool("Start afresh", () => editor.change((draft) => startAfresh(draft, names))),
    tool("Type values", () => (editor.isTyping = !editor.isTyping), {
      "aria-pressed": String(editor.isTyping),
    }),
    tool(
      "High, low and order",
      () => {
        editor.isUnfolded = !editor.isUnfolded;
        if (editor.isUnfolded) editor.sheet.scrollLeft = 0;
      },
      { class: "fv-button fv-unfold", "aria-pressed": String(editor.isUnfolded) },
    ),
    h("span", { class: "fv-muted fv-hint" }, hint(editor, goods.length)),
    goods.length > GOODS_PER_PAGE && pager(editor, goods.length),
  ];
}

// Shows the editor's controls for the stream as a whole.
import { Button, type ButtonProps, Field, IconButton } from "../shared/controls.tsx";
import { addAgent, addGood, startAfresh } from "./draft.ts";
import type { Editor } from "./editor.ts";
import { DraftField } from "./field.tsx";
import type { ViewProps } from "./types.ts";

export const GOODS_PER_PAGE = 40;

const tool = (text: string, onClick: () => unknown, more?: ButtonProps) => (
  <Button data-id={text} onClick={onClick} {...more}>
    {text}
  </Button>
);

function Pager({ editor, goods }: { editor: Editor; goods: number }) {
  const first = editor.firstGood;
  return (
    <span class="fv-row fv-pager">
      {/* biome-ignore lint/a11y/noLabelWithoutControl: A Field is an input. */}
      <label class="fv-row">
        From good
        <Field
          type="number"
          class="fv-input fv-level"
          data-id="go-to"
          min={1}
          max={goods}
          value={String(first + 1)}
          onCommit={(text) => (editor.firstGood = (Number(text) || 1) - 1)}
        />
        of {goods}
      </label>
      <IconButton
        icon="back"
        label="Earlier goods"
        data-id="earlier"
        disabled={first === 0}
        onClick={() => (editor.firstGood = first - GOODS_PER_PAGE)}
      />
      <IconButton
        icon="next"
        label="Later goods"
        data-id="later"
        disabled={first + GOODS_PER_PAGE >= goods}
        onClick={() => (editor.firstGood = first + GOODS_PER_PAGE)}
      />
    </span>
  );
}

function hint(editor: Editor, goods: number) {
  if (!goods) return "Add a good to begin.";
  const how = editor.isTyping ? "Type a value from low to high." : "Click to switch low and high.";
  return `${how} Ringed: who gets it.`;
}

export function Toolbar({ editor, stream, settings }: ViewProps) {
  const { draft, scroller, isTyping, isUnfolded } = editor;
  const { mostAgents, mostCells, names } = settings;
  const [agents, goods] = [stream.agents.length, stream.goods.length];
  const title = `The limit is ${mostAgents} agents and ${mostCells} agents × goods`;
  const limit = (isPast: boolean) => (isPast ? { disabled: true, title } : {});
  function appendGood() {
    editor.change(addGood);
    editor.firstGood = stream.goods.length - GOODS_PER_PAGE;
    scroller.scrollLeft = scroller.scrollWidth;
  }
  function appendAgent() {
    editor.change((edited) => addAgent(edited, names));
    scroller.scrollTop = scroller.scrollHeight;
  }
  function toggleFold() {
    editor.isUnfolded = !isUnfolded;
    if (editor.isUnfolded) scroller.scrollLeft = 0;
  }
  return (
    <>
      <DraftField
        editor={editor}
        id="stream-name"
        label="Name of the stream"
        class="fv-stream-name"
        value={stream.name}
        write={(name) => (stream.name = name || stream.name)}
      />
      {tool("Undo", () => editor.travel("undo"), { disabled: !draft.past.length })}
      {tool("Redo", () => editor.travel("redo"), { disabled: !draft.future.length })}
      {tool("Add good", appendGood, limit(agents * (goods + 1) > mostCells))}
      {tool(
        "Add agent",
        appendAgent,
        limit(agents >= mostAgents || (agents + 1) * goods > mostCells),
      )}
      {tool("Start afresh", () => editor.change((edited) => startAfresh(edited, names)))}
      {tool("Type values", () => (editor.isTyping = !isTyping), { "aria-pressed": isTyping })}
      {tool("High, low and order", toggleFold, {
        class: "fv-button fv-unfold",
        "aria-pressed": isUnfolded,
      })}
      <span class="fv-muted fv-hint">{hint(editor, goods)}</span>
      {goods > GOODS_PER_PAGE && <Pager editor={editor} goods={goods} />}
    </>
  );
}

// Shows a text field that edits the draft.
import { Field } from "../shared/controls.tsx";
import type { Editor } from "./editor.ts";

interface Props {
  editor: Editor;
  /** Names the field as fairviz/scene/drafts.py does when it reports a mistake. */
  id: string;
  label: string;
  class: string;
  value: string;
  write(text: string): unknown;
  "aria-description"?: string;
}

export const DraftField = ({ editor, id, label, class: look, write, ...more }: Props) => (
  <Field
    class={`fv-input ${look}`}
    data-id={id}
    aria-label={label}
    aria-invalid={editor.isMistaken(id) || undefined}
    title={more.value}
    maxLength={200}
    spellcheck={false}
    onCommit={(text) => editor.change(() => write(text))}
    {...more}
  />
);

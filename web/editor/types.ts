import type { CurrentStream } from "../dashboard/types.ts";
import type { EditedStream } from "./draft.ts";
import type { Editor } from "./editor.ts";

export interface Settings {
  palette: [colour: string, ink: string][];
  names: string[];
  mostAgents: number;
  mostCells: number;
}

/** What the toolbar and the table are drawn from. */
export type ViewProps = { editor: Editor; stream: EditedStream; settings: Settings };

/** What fairviz/ui/building/page.py sends the editor. */
export interface EditorData {
  current: CurrentStream;
  settings: Settings;
  /** The ids of the fields that the mistake is in. */
  mistaken: string[];
  /** Names the stream and the algorithm that the server now has. */
  run: string;
}

/** What the algorithm does with the draft; see fairviz/ui/building/outcome.py. */
export interface SentOutcome {
  run: string;
  recipients: number[];
  /** How many goods before a change may be decided differently because of it. */
  reach: number;
  line: string;
}

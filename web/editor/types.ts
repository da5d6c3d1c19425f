import type { CurrentStream } from "../dashboard/types.ts";

export interface Settings {
  palette: [colour: string, ink: string][];
  names: string[];
  mostAgents: number;
  mostCells: number;
}

/** See building/page.py. */
export interface EditorData {
  current: CurrentStream;
  settings: Settings;
  /** The ids of the fields that the mistake is in. */
  mistaken: string[];
  /** Names the stream and the algorithm that the server now has. */
  run: string;
}

/** See building/outcome.py. */
export interface SentOutcome {
  run: string;
  recipients: number[];
  /** How many goods before a change may be decided differently because of it. */
  reach: number;
  line: string;
}

// Describes the messages and updates that pass between the dashboard and the server.

import type { ParameterChanges, Parameters } from "../player/types.ts";
import type { Result } from "../progress/progress_store.ts";
import type { Ballot, Option } from "../room/types.ts";

/** Holds a stream as the editor has it. A cell is "H", "L" or a number as typed. */
export interface DraftValue {
  agents: { name: string; high: string; low: string; cells: string[] }[];
  goods: string[];
}

/** Holds an entry of My streams, as docs/formats.md describes it. */
export interface SavedStream {
  version: number;
  id: string;
  /** Changes with each edit, so that one made on an older copy is noticed. */
  edit: string;
  name: string;
  updated: number;
  draft: DraftValue;
}

/** Holds the current stream, as building/page.py describes it. */
export interface CurrentStream {
  draft: DraftValue;
  name: string;
  record: string;
  isExample: boolean;
  hasMistake: boolean;
  adoption: string;
}

export interface SentDraft {
  draft: DraftValue;
  name: string;
  record: string;
  opens?: string;
}

/** Holds what a message may carry besides the scene; see `Message` in scene_sync.py. */
export interface Extras {
  restores?: boolean;
  kept?: Record<string, string | null>;
  wants?: string[];
  saved?: Record<string, string>;
  stream?: SentDraft;
  lecture?: import("../lecture/types.ts").Request;
  download?: { id: string; subject: string; suffix: string; draft?: DraftValue; name?: string };
}

export interface Message extends Extras {
  id: string;
  scene: Parameters;
  session: string;
  seen: number;
  at?: string;
}

/** Asks the browser to do something, once; see `Workspace.send`. */
export type Command = { id: string } & (
  | { kind: "download"; name: string; packed: string }
  | { kind: "rerun" }
  | { kind: "progress"; lesson: string; screen: string; result: Result }
  | { kind: "keep"; reference: string; text: string }
  | { kind: "open" | "forget"; record: string }
  | { kind: "save"; record: string; name: string; draft: DraftValue }
);

/** Tells the browser the server's scene at the end of a run; see `SceneSync.send_update`. */
export interface Update {
  session: string;
  /** Gives the id of the last message that the server acted on. */
  acknowledged: string;
  revision: number;
  scene: Parameters;
  /** Gives the revision at which the server last set each parameter. */
  stamps: Record<string, number>;
  /** Counts the session's changes that Back should undo. */
  undoable: number;
  /** Names the page that answered, by its path. */
  at: string;
  /** Lists the parts of the scene that this page shows, and so puts in its address. */
  shown: string[];
  /** Describes the scene in a few words. */
  about: string;
  /** Counts the goods of the current stream. */
  goods: number;
  isRefused: boolean;
  /** Lists the references whose long texts the server lacks. */
  missing: string[];
  streamReference: string;
  saved: Record<string, string>;
  commands: Command[];
  /** See ballots.py. */
  ballot:
    | (Omit<Ballot, "choose" | "options"> & {
        options: (Option & { sets: ParameterChanges })[];
        unguessed?: { sets: ParameterChanges };
      })
    | null;
  version: string;
  longest: number;
  /** Gives the address for links, if the server knows a better one than the page's own. */
  publicBase: string;
}

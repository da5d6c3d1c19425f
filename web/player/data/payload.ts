// What player/payload.py sends.

/** A string where a number would lose digits. */
export type Whole = number | string;
/** Where an array lies among the bytes that follow the JSON; `shape` is rows, then their length. */
export type Stored = { kind: "i1" | "i2" | "i4" | "f4" | "f8"; offset: number; shape: number[] };
/** Rows of numbers, most often one for each agent. `Tables` reads them. */
export type Table<Item extends Whole = number> = Stored | Item[][];
export type Interned<Item> = { items: Item[]; at: Table };
/** A text for each step, as in base/texts.py. */
export type Text =
  | string
  | { options: Text[]; at: Table }
  | { wording: string; slots: Record<string, Text> }
  | { counts: Table<Whole> }
  | { digits: Table; power: Table; exact: Table };
/** The number of its first good, each good's owner, and the agents in order. */
export type Block = [number, number[], number[]];

export interface Agent {
  name: string;
  colour: string;
  ink: string;
  scale: string;
  high: string;
  low: string;
  /** The high value, times the scale. */
  wholeHigh: string;
  range: string;
  /** Where it has values in between: what a low one and a high one count as. */
  roundsTo?: string[];
}

export interface MeasureFacts {
  label: string;
  title: string;
  help: string;
  axis: string;
  isRatio: boolean;
  /** The legend of the guaranteed line. */
  promised: string;
}

export interface Measure extends MeasureFacts {
  top: Table<Whole>;
  bottom: Table<Whole>;
  upper: Table<Whole> | null;
  line: Table | null;
}

export interface Tick {
  title: string;
  help: string;
  status: number;
  reading: string;
  covers: string;
}

export interface Payload {
  algorithm: {
    name: string;
    title: string;
    summary: string;
    /** What to say after the title if the results are our own; otherwise empty. */
    caveat: string;
    foresight: number;
    counters: Record<string, string>;
    code: { text: string; rule: string; depth: number }[];
    hasStaircase: boolean;
  };
  agents: Agent[];
  tags: string[];
  briefNames: string[];
  focus: number;
  goods: string[];
  values: Table<Whole>;
  high: Table;
  notes: string[];
  announcements: Text;
  recipients: Table;
  counters: Record<string, Table>;
  steps: {
    reasons: Interned<string>;
    outlooks: Interned<string>;
    rules: Interned<string[]>;
    captions: Interned<string>;
    periods: Interned<string>;
    compared: Interned<[string, ...number[]][]>;
    sittingOut: Interned<number[]>;
    blocks: Interned<Block | null>;
    weights: string[][];
  };
  own: Table<Whole>;
  /** The worth of the bundle that each good joined, less its 0, 1 and 2 best goods. */
  grown: Table<Whole>[];
  shareLower: Table<Whole>;
  shareUpper: Table<Whole> | null;
  splits: (
    | { levels: string[]; kinds: Table[]; counts: Table }
    | { joins: Table; resplits: Record<number, Table> }
  )[];
  guarantees: { title: string; help: string; status: Table; readings: Text; covers: Text }[];
  marks: { t: number; sign: string; text: string }[];
  measures: Record<string, Measure>;
}

// Reads what fairviz/player/wire.py wrote: a line of JSON, then the arrays that it refers to.

import type { Stored, Table, Whole } from "./payload.ts";

const ARRAYS = {
  i1: Int8Array,
  i2: Int16Array,
  i4: Int32Array,
  f4: Float32Array,
  f8: Float64Array,
};
const LINE_BREAK = 10;

function bytesOf(base64: string) {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = letters.charCodeAt(k);
  return bytes;
}

export function inflated(packed: string) {
  // A Blob would send the bytes to another process and back.
  const stream = new Response(bytesOf(packed)).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

/** Reads the first line as JSON, and says where the rest begins. */
export function splitAtLine<Data>(buffer: ArrayBuffer): [Data, number] {
  const start = new Uint8Array(buffer).indexOf(LINE_BREAK) + 1;
  return [JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 0, start))), start];
}

/** The payload's arrays, each decoded when it is first read. */
export class Tables {
  #buffer;
  #start;
  #decoded: Map<Stored, ArrayLike<number>[]> = new Map();

  constructor(buffer: ArrayBuffer, start: number) {
    this.#buffer = buffer;
    this.#start = start;
  }

  row<Item extends Whole>(table: Table<Item>, row: number = 0): ArrayLike<Item | number> {
    if (Array.isArray(table)) return table[row];
    const rows = this.#decoded.get(table) ?? [];
    this.#decoded.set(table, rows);
    rows[row] ??= this.#decode(table, row);
    return rows[row];
  }

  #decode({ kind, offset, shape: [, length] }: Stored, row: number) {
    const from = this.#start + offset + row * length * ARRAYS[kind].BYTES_PER_ELEMENT;
    const stored = new ARRAYS[kind](this.#buffer, from, length);
    if (kind === "f4") return stored;
    // Whole numbers are stored as the rise from the one before.
    const numbers = new Float64Array(stored);
    for (let k = 1; k < length; k++) numbers[k] += numbers[k - 1];
    return numbers;
  }
}

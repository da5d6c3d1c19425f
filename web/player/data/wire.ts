// Reads what fairviz/player/wire.py wrote: a line of JSON, then the arrays that it refers to.

/** @import { Payload, Stored, Table, Whole } from "./payload.ts" */

const ARRAYS = {
  i1: Int8Array,
  i2: Int16Array,
  i4: Int32Array,
  f4: Float32Array,
  f8: Float64Array,
};
const LINE_BREAK = 10;

/** @param {string} base64 */
function bytesOf(base64) {
  const letters = atob(base64);
  const bytes = new Uint8Array(letters.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = letters.charCodeAt(k);
  return bytes;
}

/** @param {string} packed */
export async function fromWire(packed) {
  const stream = new Blob([bytesOf(packed)]).stream().pipeThrough(new DecompressionStream("gzip"));
  const buffer = await new Response(stream).arrayBuffer();
  const start = new Uint8Array(buffer).indexOf(LINE_BREAK) + 1;
  /** @type {Payload} */
  const data = JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 0, start)));
  return { data, tables: new Tables(buffer, start) };
}

/** The payload's arrays, each decoded when it is first read. */
export class Tables {
  #buffer;
  #start;
  /** @type {Map<Stored, ArrayLike<number>[]>} */
  #decoded = new Map();

  /**
   * @param {ArrayBuffer} buffer
   * @param {number} start
   */
  constructor(buffer, start) {
    this.#buffer = buffer;
    this.#start = start;
  }

  /**
   * @template {Whole} Item
   * @param {Table<Item>} table
   * @param {number} [row]
   * @returns {ArrayLike<Item | number>}
   */
  row(table, row = 0) {
    if (Array.isArray(table)) return table[row];
    const rows = this.#decoded.get(table) ?? [];
    this.#decoded.set(table, rows);
    rows[row] ??= this.#decode(table, row);
    return rows[row];
  }

  /**
   * @param {Stored} stored
   * @param {number} row
   */
  #decode({ kind, offset, shape: [, length] }, row) {
    const from = this.#start + offset + row * length * ARRAYS[kind].BYTES_PER_ELEMENT;
    const stored = new ARRAYS[kind](this.#buffer, from, length);
    if (kind === "f4") return stored;
    // Whole numbers are stored as the rise from the one before.
    const numbers = new Float64Array(stored);
    for (let k = 1; k < length; k++) numbers[k] += numbers[k - 1];
    return numbers;
  }
}

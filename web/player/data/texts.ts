// Writes out one step of a text from fairviz/base/texts.py, which chose its words and digits.

export function written(
  text: import("./payload.ts").Text,
  t: number,
  tables: import("./wire.ts").Tables,
): string {
  if (typeof text === "string") return text;
  if ("options" in text) return written(text.options[tables.row(text.at)[t]], t, tables);
  if ("wording" in text)
    return text.wording.replace(/\{(\w+)\}/g, (_, slot) => written(text.slots[slot], t, tables));
  if ("counts" in text) return String(tables.row(text.counts)[t]);
  const amount = Number(`${tables.row(text.digits)[t]}e${tables.row(text.power)[t]}`);
  const isPlain = !amount || (amount >= 1e-4 && amount < 1e9);
  return `${tables.row(text.exact)[t] ? "" : "≈"}${isPlain ? amount : amount.toExponential()}`;
}

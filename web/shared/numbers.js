// Writes exact numbers as fairviz/exact.py does.

const MOST_DECIMALS = 30;
const LONGEST_READABLE_DENOMINATOR = 9999n;

function reduced(top, bottom) {
  let [a, b] = [BigInt(top), BigInt(bottom)];
  while (b) [a, b] = [b, a % b];
  return [BigInt(top) / a, BigInt(bottom) / a];
}

export function valueText(whole, scale) {
  if (scale === "1") return String(whole);
  const [top, bottom] = reduced(whole, scale);
  if (bottom === 1n) return String(top);
  const shift = 10n ** BigInt(MOST_DECIMALS);
  if (shift % bottom) return `${top}/${bottom}`;
  const decimals = String(((top % bottom) * shift) / bottom).padStart(MOST_DECIMALS, "0");
  return `${top / bottom}.${decimals.replace(/0+$/, "")}`;
}

export function fractionText(numerator, denominator) {
  const [top, bottom] = reduced(numerator, denominator);
  if (bottom > LONGEST_READABLE_DENOMINATOR)
    return `≈${(Number(top) / Number(bottom)).toPrecision(4)}`;
  return bottom === 1n ? String(top) : `${top}/${bottom}`;
}

/** The text, or a marked rounding of it if it would not fit. */
export function briefValue(whole, scale, most) {
  const text = valueText(whole, scale);
  if (text.length <= most) return text;
  const size = Number(whole) / Number(scale);
  return `≈${size >= 1e5 || size < 1e-3 ? size.toExponential(0) : Number(size.toPrecision(3))}`;
}

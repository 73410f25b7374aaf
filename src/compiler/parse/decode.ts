import { isUtf8 } from "node:buffer";

/** Bytes 0x80 to 0x9F, where Windows-1252 is not Latin-1. Node's own decoder confuses the two. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLE = 4096;

/** Without a byte order mark, UTF-16 shows by the zero half of each ASCII character. */
function utf16Order(bytes: Buffer): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const sample = bytes.subarray(0, SAMPLE);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  let [little, big] = [0, 0];
  for (let at = 0; at < sample.length; at += 2) {
    if (sample[at + 1] === 0 && sample[at] !== 0) little++;
    if (sample[at] === 0 && sample[at + 1] !== 0) big++;
  }
  // One stray NUL in UTF-8 is no evidence, unless it is the whole text.
  if (Math.max(little, big) < Math.min(2, sample.length / 2)) return undefined;
  return little > big * 2 ? "little" : big > little * 2 ? "big" : undefined;
}

export const withoutMark = (text: string): string => (text[0] === "\uFEFF" ? text.slice(1) : text);

/** Text from bytes, with no byte order mark. `fallback` says that they were read as Windows-1252. */
export function decode(bytes: Uint8Array): { text: string; fallback: boolean } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const order = utf16Order(buffer);
  if (order) {
    const units = Buffer.from(buffer.subarray(0, buffer.length & ~1));
    if (order === "big") units.swap16();
    return { text: withoutMark(units.toString("utf16le")), fallback: false };
  }
  if (isUtf8(buffer)) return { text: withoutMark(buffer.toString()), fallback: false };
  const text = buffer
    .toString("latin1")
    .replace(/^\xef\xbb\xbf/, "")
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  return { text, fallback: true };
}

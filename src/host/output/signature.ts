// Every output is signed with a checksum of its text. That tells pugm which files it may replace or
// remove: a file of the user's own has no signature, and one that they edited has a wrong one.

const WORDS = "Compiled by pugm. Edit the template instead.";
const NOTICE = `// ${WORDS}`;
/** On a line of its own in a script or a style sheet, or as the last field of a source map. */
const SIGNATURE = new RegExp(`(?:^/[/*] ${WORDS} |(?<!\\\\)"x_pugm":\\s*")#([\\da-f]{8})`, "m");

/** What a formatter or Git's line endings change. That is no edit worth keeping. */
const FORMATTING = /[\s"',;()]+/g;

/** FNV-1a. Loading node:crypto would take longer than signing a small build. */
function checksumOf(text: string): string {
  const letters = text.replace(FORMATTING, "");
  let hash = 0x811c9dc5;
  for (let at = 0; at < letters.length; at++) {
    hash = Math.imul(hash ^ letters.charCodeAt(at), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** `trailer` follows the signature, since the link to a source map must be the last line. */
export function signScript(code: string, trailer = ""): string {
  return `${code.trimEnd()}\n\n${NOTICE} #${checksumOf(code + trailer)}\n${trailer}`;
}

export function signSheet(css: string, trailer = ""): string {
  return `${css.trimEnd()}\n\n/* ${WORDS} #${checksumOf(`${css}*/${trailer}`)} */\n${trailer}`;
}

export function signMap(map: object): string {
  return JSON.stringify({ ...map, x_pugm: `#${checksumOf(JSON.stringify(map))}` });
}

/** `old` is the notice without a checksum, which pugm 0.1 put on outputs beside their templates. */
export function signatureOf(text: string): "intact" | "edited" | "old" | "none" {
  const found = SIGNATURE.exec(text);
  if (!found) return text.includes(NOTICE) ? "old" : "none";
  return checksumOf(text.replace(SIGNATURE, "")) === found[1] ? "intact" : "edited";
}

/** Whether an unsigned text says the same as a signed one, so that replacing it loses nothing. */
export function isSameButForSignature(unsigned: string, signed: string): boolean {
  return unsigned.replace(FORMATTING, "") === signed.replace(SIGNATURE, "").replace(FORMATTING, "");
}

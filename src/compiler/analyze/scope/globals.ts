import { propertyName } from "../../js/values.js";
import { isMember } from "../../js/walk.js";
import { words } from "../../js/words.js";
import type { Reference } from "./reference.js";

/** The globals that a template can name directly. docs/templates.md lists them. */
export const GLOBALS = words(`
  AbortController AggregateError Array ArrayBuffer BigInt BigInt64Array BigUint64Array Blob Boolean
  CSS CustomEvent DataView Date Element Error EvalError Event File FileReader FinalizationRegistry
  Float32Array Float64Array FormData Function HTMLElement Headers Infinity Int16Array Int32Array
  Int8Array Intl Iterator JSON Map Math NaN Number Object Promise Proxy RangeError ReferenceError
  Reflect RegExp Request Response Set String Symbol SyntaxError TextDecoder TextEncoder TypeError
  URIError URL URLSearchParams Uint16Array Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef
  WeakSet
  alert atob btoa cancelAnimationFrame clearInterval clearTimeout confirm console decodeURI
  decodeURIComponent document encodeURI encodeURIComponent escape fetch globalThis isFinite isNaN
  localStorage navigator parseFloat parseInt prompt queueMicrotask requestAnimationFrame
  sessionStorage setInterval setTimeout structuredClone unescape window`);

/**
 * Whether the option `globals` names this use of a name. An entry such as `process.env.MODE` covers
 * `process.env`, and leaves `process.title` to the data.
 */
export function isListedGlobal({ node, parent }: Reference, globals: readonly string[]): boolean {
  // The option `mithril` says where `m` comes from.
  if (node.name === "m") return false;
  const member = parent && isMember(parent) && parent.object === node && propertyName(parent);
  return globals.some((entry) => {
    const [name, first] = entry.split(".");
    return name === node.name && (first === undefined || first === member);
  });
}

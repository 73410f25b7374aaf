import { words } from "../../js/words.js";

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

// A component shows the value that it is given. If that is a trimmed or parsed form of what the user is
// typing into it, the text would be rewritten on each key, so it gets its own text back until they leave.
import { identityOf } from "./identity.js";
import type { Target } from "./target.js";

interface Typing {
  place: object;
  text: string;
  /** What the model made of the text. */
  value: unknown;
}

const typings = new WeakMap<Element, Typing>();

function focused(): (Partial<HTMLInputElement> & Element) | null | undefined {
  let dom = globalThis.document?.activeElement;
  while (dom?.shadowRoot?.activeElement) dom = dom.shadowRoot.activeElement;
  return dom;
}

export function noteTyping(target: Target, text: string, value: unknown): void {
  const dom = focused();
  if (dom) typings.set(dom, { place: identityOf(target), text, value });
}

/** The value to give a component: the model's, or the text that it stands for. */
export function valueWhileTyping(target: Target, value: unknown): unknown {
  const dom = focused();
  const typing = dom && typings.get(dom);
  if (!typing || typing.value !== value || typing.place !== identityOf(target)) return value;
  return dom.value === typing.text || dom.isContentEditable ? typing.text : value;
}

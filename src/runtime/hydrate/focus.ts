// The focus, the caret in a field, and text that is selected in the page.
import type { Restore, TwinOf } from "./pairs.js";

/** A count of characters in an element. The parser joins texts that Mithril draws as several nodes. */
type Point = [element: Element, characters: number];

function pointAt(node: Node | null, offset: number): Point | undefined {
  const element = node?.nodeType === 1 ? (node as Element) : node?.parentElement;
  if (!node || !element) return undefined;
  const range = element.ownerDocument.createRange();
  range.setStart(element, 0);
  range.setEnd(node, offset);
  return [element, `${range}`.length];
}

function positionOf([old, characters]: Point, twinOf: TwinOf): [Node, number] | undefined {
  const element = twinOf(old);
  if (!element) return undefined;
  const texts = element.ownerDocument.createTreeWalker(element, 4 /* NodeFilter.SHOW_TEXT */);
  for (let text; (text = texts.nextNode() as Text | null); characters -= text.length) {
    if (characters <= text.length) return [text, characters];
  }
  return [element, 0];
}

export function noteFocus(root: Element): Restore {
  const page = root.getRootNode() as Partial<Document>;
  const active = page.activeElement;
  const focused = active && active !== root && root.contains(active) ? active : undefined;
  const { selectionStart, selectionEnd, selectionDirection } = (focused ?? {}) as HTMLInputElement;
  const selection = page.getSelection?.() ?? root.ownerDocument.getSelection();
  const isInside = (node: Node | null | undefined): boolean => root.contains(node ?? null);
  // A field has a selection of its own, which the page's would undo.
  const [anchor, head] =
    selection &&
    !active?.matches("input,textarea") &&
    [selection.anchorNode, selection.focusNode].some(isInside)
      ? [
          pointAt(selection.anchorNode, selection.anchorOffset),
          pointAt(selection.focusNode, selection.focusOffset),
        ]
      : [];

  return (twinOf) => {
    const twin = focused && (twinOf(focused) as HTMLInputElement | undefined);
    twin?.focus({ preventScroll: true });
    if (twin && selectionStart != null) {
      twin.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
    }
    const [from, to] = [anchor, head].map((point) => point && positionOf(point, twinOf));
    if (from && to) selection?.setBaseAndExtent(...from, ...to);
  };
}

// A bound `contenteditable`. The field's memo is the text that the element was last known to show.
import { bind, type Binder, type Control } from "./field.js";
import { keepsSpaces } from "./text.js";
import { toText } from "./values.js";

type Point = [node: Node | null, offset: number];

/**
 * The text as the user sees it, and where in it each of the points lies. Enter makes blocks and `br`
 * elements, and a break at the end of a block starts no line: an empty line is `<div><br></div>`,
 * which `innerText` counts twice.
 */
function readText(root: Element, points: Point[] = []): [text: string, offsets: number[]] {
  const offsets: number[] = [];
  // Every line ends in "\n" here, the last one too.
  let text = "";
  const endLine = (): unknown => text && !text.endsWith("\n") && (text += "\n");
  const note = (node: Node, childIndex?: number): void =>
    points.forEach(([container, offset], at) => {
      if (container === node && (childIndex ?? offset) === offset)
        offsets[at] = text.length + (childIndex === undefined ? offset : 0);
    });
  function readChildren(parent: Node): void {
    parent.childNodes.forEach((node, index) => {
      note(parent, index);
      if (node.nodeType === node.TEXT_NODE) {
        note(node);
        text += node.nodeValue;
      } else if (node.nodeName === "BR") text += "\n";
      else if (node.nodeType === node.ELEMENT_NODE) readElement(node as Element);
    });
    note(parent, parent.childNodes.length);
  }
  function readElement(element: Element): void {
    const { display } = element.ownerDocument.defaultView?.getComputedStyle(element) ?? {};
    const isBlock = /^(block|flex|flow-root|grid|list-item|table(-row)?)$/.test(display ?? "");
    if (isBlock) endLine();
    if (display === "table-cell" && element.previousElementSibling) text += "\t";
    if (display !== "none") readChildren(element);
    if (isBlock) endLine();
  }
  readChildren(root);
  return [text.replace(/\n$/, ""), offsets];
}

/** An empty last line shows only if a break ends it. */
const contentFor = (value: unknown): string => toText(value).replace(/\n$/, "\n\n");

/** Each end of the selection stays before as many characters as followed it. */
function replaceText(dom: HTMLElement, text: string): void {
  const selection = dom.matches(":focus") ? selectionIn(dom) : null;
  const [old, [anchor, focus]] = selection
    ? readText(dom, [
        [selection.anchorNode, selection.anchorOffset],
        [selection.focusNode, selection.focusOffset],
      ])
    : ["", []];
  dom.textContent = contentFor(text);
  if (anchor === undefined || focus === undefined) return;
  const node = dom.firstChild ?? dom;
  const moved = (offset: number): number =>
    Math.max(text.length - Math.max(old.length - offset, 0), 0);
  selection?.setBaseAndExtent(node, moved(anchor), node, moved(focus));
}

/** In Chromium, only a shadow root's own selection sees inside it. */
const selectionIn = (dom: HTMLElement): Selection | null =>
  (dom.getRootNode() as Partial<Document>).getSelection?.() ?? dom.ownerDocument.getSelection();

const editable: Control<HTMLElement> = {
  attr: "textContent",
  on: ["oninput"],
  format: contentFor,
  parse: (field, value) =>
    (field.memo = readText(field.dom)[0]) === toText(value) ? value : field.memo,
  show(field, value) {
    const text = toText(value);
    if (!keepsSpaces(field, toText(field.memo), text) && field.memo !== text)
      replaceText(field.dom, (field.memo = text));
  },
};

export const bindEditable: Binder<string> = (attrs, ...target) => bind(editable, attrs, target);

/** The browser rewrites markup as it parses it, so the model is compared with the memo here too. */
const markup: Control<HTMLElement> = {
  attr: "innerHTML",
  on: ["oninput"],
  format: toText,
  parse: (field) => (field.memo = field.dom.innerHTML),
  show(field, value) {
    const html = toText(value);
    if (!keepsSpaces(field, toText(field.memo), html) && field.memo !== html) {
      if (field.dom.innerHTML !== html) field.dom.innerHTML = html;
      field.memo = html;
    }
  },
};

export const bindMarkup: Binder<string> = (attrs, ...target) => bind(markup, attrs, target);

// `style(scoped)` with `css: "inject"`: a component adds its sheet to the document, or to the shadow
// root, that it is drawn in.
import type m from "mithril";
import { before, type ElementAttrs } from "./hooks.js";
import { OWN_SERVER } from "./marks.js";

type Root = Document | ShadowRoot;

export interface Sheet {
  readonly scope: string;
  css: string;
  /** A module runs after those that it imports, so in this order a parent's rules win a tie. */
  readonly order: number;
  /** For each root that has the sheet: what takes it out again. */
  readonly roots: WeakMap<Root, () => void>;
  /** Shadow roots share one parsed sheet, which only serves the document that made it. */
  readonly parsed: WeakMap<Document, CSSStyleSheet>;
  /** `provisional` while the sheet is in the document only because no instance has a place yet. */
  stage?: "provisional" | "placed";
}

const sheets = new Map<string, Sheet>();
const orders = new WeakMap<object, number>();

/** A module that runs again, as in a hot update, finds its sheet and replaces the rules. */
export function styleSheet(scope: string, css: string): Sheet {
  const fresh = { scope, css, order: sheets.size, roots: new WeakMap(), parsed: new WeakMap() };
  const sheet: Sheet = sheets.get(scope) ?? fresh;
  if (sheet.css !== css) sheet.parsed.get(globalThis.document)?.replaceSync(css);
  sheet.css = css;
  sheets.set(scope, sheet);
  return sheet;
}

/** A Content Security Policy forbids a `style` element, but not a sheet that a script constructs. */
function adopt(sheet: Sheet, root: Root, page: Document, View: typeof globalThis): () => void {
  let parsed = sheet.parsed.get(page);
  if (!parsed) {
    sheet.parsed.set(page, (parsed = new View.CSSStyleSheet()));
    parsed.replaceSync(sheet.css);
    orders.set(parsed, sheet.order);
  }
  const all = [...root.adoptedStyleSheets];
  const next = all.findIndex((other) => (orders.get(other) ?? -1) > sheet.order);
  all.splice(next < 0 ? all.length : next, 0, parsed);
  root.adoptedStyleSheets = all;
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((one) => one !== parsed));
}

/** For jsdom, and for Safari before 16.4. */
function append(sheet: Sheet, root: Root, page: Document): () => void {
  const element = page.createElement("style");
  element.textContent = sheet.css;
  orders.set(element, sheet.order);
  const parent = root === page ? page.head : root;
  const next = [...parent.children].find((other) => (orders.get(other) ?? -1) > sheet.order);
  parent.insertBefore(element, next ?? null);
  return () => element.remove();
}

function add(sheet: Sheet, root: Root): void {
  if (sheet.roots.has(root)) return;
  const page = root.ownerDocument ?? root;
  const View = root.adoptedStyleSheets && page.defaultView;
  sheet.roots.set(root, View ? adopt(sheet, root, page, View) : append(sheet, root, page));
}

/**
 * Nothing tells a component where it is until its `oncreate`, and by then an ancestor's may have
 * measured it. So the first instance puts the sheet in the document at once, and takes it out again
 * if it turns out to be in a shadow root.
 */
function start(sheet: Sheet, vnode: m.Vnode): void {
  if (sheet.stage || OWN_SERVER in vnode || !globalThis.document?.head) return;
  sheet.stage = "provisional";
  add(sheet, document);
}

/** It may be an iframe's, and a link has a `host` too. */
const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === 11 && "host" in node;

/** The instances whose root has the sheet. */
const settled = new WeakSet<object>();

function settle(sheet: Sheet, { dom, state }: m.VnodeDOM<object, object>): void {
  if (!dom || settled.has(state)) return;
  const top = dom.getRootNode();
  // An element that is in no page yet, and in no shadow root, most likely goes into its document.
  const root = isShadowRoot(top) ? top : dom.ownerDocument;
  if (root === top) settled.add(state);
  if (sheet.stage === "provisional" && root !== document) {
    sheet.roots.get(document)?.();
    sheet.roots.delete(document);
  }
  sheet.stage = "placed";
  if (isShadowRoot(root) || root.head) add(sheet, root);
}

/** Gives a component its sheet, which pugm/server prints, and the hooks that add it to a page. */
export function styled<Members extends object>(sheet: Sheet, members: Members): Members {
  const hooks: ElementAttrs = Object.assign(members, { sheet });
  before(hooks, "oninit", (vnode: m.Vnode) => start(sheet, vnode));
  // A first draw may be empty, so an update can be the first to tell the root.
  const hook = (vnode: m.VnodeDOM<object, object>): void => settle(sheet, vnode);
  // This tells a parent that the hook is no reason to diff the component.
  hook.isDone = (state: object): boolean => settled.has(state);
  for (const name of ["oncreate", "onupdate"]) before(hooks, name, hook);
  return members;
}

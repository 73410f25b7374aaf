// Markup that has no shape until it is drawn. It arrives as a list of pieces: the strings are the
// template's own source, and each value is wrapped, so that it can be escaped for where it lands.
import m from "mithril";
import { escape } from "../html/escape.js";
import { isEventName, spellsBooleans } from "../html/names.js";
import { aria } from "../html/values.js";
import { page } from "./html-page.js";
import { HtmlWriter } from "./html-writer.js";
import { attributeText, string } from "./source-text.js";
import { trustRows } from "./table.js";

type Kind = "data" | "trusted" | "handler";

/** A piece is a fragment, since loops and mixins hand on nothing but children. */
const piece = (kind: Kind, text: string): m.Vnode => m.fragment({ kind } as m.Attributes, text);

function lost(what: string): never {
  throw Error(
    `pugm: ${what} cannot be part of HTML that is put together as a string. ` +
      "Write the literal HTML around it as Pug tags.",
  );
}

/** A vnode always has a field that is `undefined`, and JSON never does. */
const holdsVnode = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.some(holdsVnode)
    : Object.entries(Object(value) === value ? (value as object) : {}).some(
        ([name, field]) => name === "domSize" && field === undefined,
      );

function pieceOf(kind: Kind, value: unknown): m.Vnode {
  if (holdsVnode(value)) lost("a vnode");
  // A mixin that prints its `attributes` with `!=` would turn a handler into its source code.
  if (kind === "trusted" && typeof value === "function") lost("a function");
  const text = string(value);
  if (value instanceof String) return piece("handler", escape(text));
  return piece(kind, kind === "data" ? escape(text) : text);
}

/** `= value` */
export const dataPiece = (value: unknown): m.Vnode => pieceOf("data", value);

/** `!= value`, or the content of a `script` or the like. */
export const trustedPiece = (value: unknown): m.Vnode => pieceOf("trusted", value);

/** The name of `#{tag}`. */
export function tagPiece(name: unknown): string {
  if (Object(name) === name) lost("a component");
  if (typeof name === "string" && /^[a-z][\w:-]*$/i.test(name)) return name;
  throw Error(`pugm: "${name}" is neither a tag name nor a component`);
}

/** The attributes of a Pug tag. */
export function attributePiece(attrs: object): string {
  const written = Object.entries(attrs).map(([name, value]) => {
    if (isEventName(name) && typeof value === "function") lost(`the function in ${name}`);
    return [name, name === "key" ? null : spellsBooleans(name) ? aria(value) : value];
  });
  // The first spread keeps the mark of a Jade template.
  return attributeText({ ...attrs, ...Object.fromEntries(written) });
}

/** `scope` is the class of `style(scoped)`. */
export function htmlString(pieces: m.Children, scope?: string): m.Children {
  const writer = new HtmlWriter(scope);
  const write = (node: unknown, kind: Kind | "source"): void => {
    if (Array.isArray(node)) for (const item of node) write(item, kind);
    else if (Object(node) !== node) writer[kind](string(node));
    else {
      const { attrs, children } = node as m.Vnode<{ kind?: Kind }>;
      write(children, attrs?.kind ?? kind);
    }
  };
  write(pieces, "source");
  const html = writer.end();
  return page(html, writer.pageTags) ?? trustRows(html);
}

// Mithril sets a property wherever an element has one. With no DOM to ask, these tables say what
// each property does to the attributes.
import { isAttributeName, lowerCase } from "../html/names.js";
import { words } from "../html/words.js";
import type { ElementAttrs } from "../runtime/hooks.js";
import { FORCED, PROPS } from "../runtime/marks.js";
import { type Attributes, type ElementNode } from "./nodes.js";

const RENAMED = new Map([
  ["className", "class"],
  ["htmlFor", "for"],
  ["httpEquiv", "http-equiv"],
  ["acceptCharset", "accept-charset"],
  ["defaultChecked", "checked"],
  ["defaultSelected", "selected"],
  ["defaultMuted", "muted"],
  ["defaultValue", "value"],
]);

/** Present while truthy. */
const BOOLEAN = words(`
  allowFullscreen async autofocus autoplay checked controls default defaultChecked defaultMuted
  defaultSelected defer disabled formNoValidate inert isMap loop multiple muted noModule noValidate
  open playsInline readOnly required reversed selected`);

const BARE = words(lowerCase([...BOOLEAN, "download hidden itemscope"].join(" ")));

/** The words for true and false. */
const ENUMERATED = new Map([
  ["draggable", ["true", "false"]],
  ["spellcheck", ["true", "false"]],
  ["translate", ["yes", "no"]],
]);

/** The content, and state that no attribute holds. */
const UNPRINTED = words(`
  innerHTML innerText indeterminate selectedIndex selectionStart selectionEnd
  selectionDirection valueAsDate valueAsNumber files scrollTop scrollLeft currentTime volume
  playbackRate defaultPlaybackRate preservesPitch srcObject returnValue`);

/** Other properties that leave a trace in HTML. */
const REFLECTED = words(`
  accept accessKey action alt autocomplete cite colSpan cols contentEditable dateTime dir download
  height hidden href id innerText inputMode label lang loading max maxLength method min minLength
  name pattern placeholder poster rel role rowSpan rows selectedIndex size slot src srcset start
  step style tabIndex target textContent title type value width wrap`);

/** The attrs, with those properties of `data-prop` that HTML can show. */
export function withProperties(attrs: ElementAttrs): ElementAttrs {
  const [props, trusted] = (attrs[PROPS] ?? []) as [object?, boolean?];
  if (!props) return attrs;
  const shown = Object.entries(props).filter(
    ([name]) =>
      [REFLECTED, BOOLEAN, ENUMERATED, RENAMED].some((table) => table.has(name)) ||
      /^aria[A-Z]/.test(name) ||
      (trusted && /^(innerHTML|srcdoc)$/.test(name)),
  );
  return { ...attrs, ...Object.fromEntries(shown) };
}

/** What a control shows, which wins over the attribute that holds its default. */
const LIVE = words("value checked selected");

const dashed = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** A value that would end its declaration, which the browser refuses in a style object. */
function escapesDeclaration(value: string): boolean {
  let rest = value.replace(/\\.|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/gs, "");
  rest = rest.replace(/url\([^()"'\s]*\)/gi, "");
  const count = (mark: string): number => rest.split(mark).length;
  return /[;{}"'\\]|\/\*/.test(rest) || count("(") !== count(")") || count("[") !== count("]");
}

function styleText(style: object): string {
  const declarations = Object.entries(style).flatMap(([key, value]: [string, unknown]) => {
    const text = value == null || value === false ? "" : String(value);
    if (!text || !/^[\p{L}\d_-]+$/u.test(key) || escapesDeclaration(text)) return [];
    const name = key === "cssFloat" ? "float" : key.includes("-") ? key : dashed(key);
    return `${name.replace(/^webkit-/, "-$&")}:${text}`;
  });
  return declarations.join(";");
}

/** The attribute's value, or `false` for none. */
function valueOf(key: string, value: unknown, isProperty: boolean): string | boolean {
  if (key === "style")
    return (typeof value === "object" ? styleText(value!) : String(value)) || false;
  if (isProperty && BOOLEAN.has(key)) return Boolean(value);
  if (isProperty && key === "hidden") return value === "until-found" ? value : Boolean(value);
  if (isProperty && ENUMERATED.has(key)) return ENUMERATED.get(key)![value ? 0 : 1]!;
  if (isProperty && /^(value$|contentEditable$|aria[A-Z])/.test(key)) return String(value);
  return typeof value === "boolean" ? value : String(value);
}

function nameOf(key: string, isProperty: boolean): string {
  if (!isProperty) return key === "className" ? "class" : key;
  return RENAMED.get(key) ?? key.replace(/^aria(?=[A-Z])/, "aria-");
}

/** Gives an element the attributes that Mithril would, with a control's live state among them. */
export function setAttributes(
  element: ElementNode,
  attrs: ElementAttrs,
  setsProperties: boolean,
): void {
  const isHtml = element.namespace === "html";
  const isCustom = isHtml && (element.tag.includes("-") || attrs.is != null);
  for (const [key, value] of Object.entries(attrs)) {
    if (value == null || typeof value === "function" || /^(on|key$|textContent$)/.test(key))
      continue;
    if (setsProperties && UNPRINTED.has(key)) continue;
    if (isCustom && typeof value === "object" && key !== "style") continue;
    const name = isHtml ? lowerCase(nameOf(key, setsProperties)) : nameOf(key, false);
    if (key !== name && LIVE.has(name) && attrs[name] != null) continue;
    set(element.attrs, name, valueOf(key, value, setsProperties));
  }
  for (const [name, value] of Object.entries(attrs[FORCED] ?? {})) {
    if (value != null) set(element.attrs, name, valueOf(name, value, false));
  }
}

function set(attributes: Attributes, name: string, value: string | boolean): void {
  if (value === false) attributes.delete(name);
  else if (isAttributeName(name))
    attributes.set(name, value === "" && BARE.has(name) ? true : value);
}

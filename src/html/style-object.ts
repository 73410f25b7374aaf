// The `style` attribute that a browser builds when Mithril gives it a style object.

/** A value that would end its declaration, which the browser refuses in a style object. */
function escapesDeclaration(value: string): boolean {
  let rest = value.replace(/\\.|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/gs, "");
  rest = rest.replace(/url\([^()"'\s]*\)/gi, "");
  const count = (mark: string): number => rest.split(mark).length;
  return /[;{}"'\\]|\/\*/.test(rest) || count("(") !== count(")") || count("[") !== count("]");
}

function propertyOf(key: string): string {
  if (key === "cssFloat") return "float";
  const name = key.includes("-") ? key : key.replace(/[A-Z]/g, (one) => `-${one.toLowerCase()}`);
  return name.replace(/^webkit-/, "-$&");
}

export function styleText(style: object): string {
  let declarations: string[] = [];
  for (const [key, value] of Object.entries(style)) {
    if (value == null) continue;
    const text = value === false ? "" : String(value);
    // `cssText` is no CSS property. It replaces all that was set before it.
    if (key === "cssText") declarations = text ? [text.replace(/;\s*$/, "")] : [];
    else if (text && /^[\p{L}\d_-]+$/u.test(key) && !escapesDeclaration(text)) {
      declarations.push(`${propertyOf(key)}:${text}`);
    }
  }
  return declarations.join(";");
}

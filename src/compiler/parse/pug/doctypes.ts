const publicType = (root: string, name: string, url: string): string =>
  `<!DOCTYPE ${root} PUBLIC "-//${name}//EN" "http://www.${url}.dtd">`;
const xhtml1 = (kind: string): string =>
  publicType(
    "html",
    `W3C//DTD XHTML 1.0 ${kind}`,
    `w3.org/TR/xhtml1/DTD/xhtml1-${kind.toLowerCase()}`,
  );

const SHORTCUTS = new Map([
  ["", "<!DOCTYPE html>"],
  ["html", "<!DOCTYPE html>"],
  ["xml", '<?xml version="1.0" encoding="utf-8" ?>'],
  ["transitional", xhtml1("Transitional")],
  ["strict", xhtml1("Strict")],
  ["frameset", xhtml1("Frameset")],
  ["1.1", publicType("html", "W3C//DTD XHTML 1.1", "w3.org/TR/xhtml11/DTD/xhtml11")],
  ["basic", publicType("html", "W3C//DTD XHTML Basic 1.1", "w3.org/TR/xhtml-basic/xhtml-basic11")],
  [
    "mobile",
    publicType(
      "html",
      "WAPFORUM//DTD XHTML Mobile 1.2",
      "openmobilealliance.org/tech/DTD/xhtml-mobile12",
    ),
  ],
  ["plist", publicType("plist", "Apple//DTD PLIST 1.0", "apple.com/DTDs/PropertyList-1.0")],
]);

export const doctypeHtml = (name: string): string =>
  SHORTCUTS.get(name.toLowerCase()) ?? `<!DOCTYPE ${name}>`;

export const TEMPLATE_EXTENSIONS = [".pug", ".jade"];

/** Matches either extension anywhere, for building other patterns. */
export const EXTENSION_PATTERN = `\\.(?:${TEMPLATE_EXTENSIONS.map((name) => name.slice(1)).join("|")})`;

/** Matches the extension at the end of a template's path, in any letter case. */
export const TEMPLATE_EXTENSION = new RegExp(`${EXTENSION_PATTERN}$`, "i");

export const isTemplate = (path: string): boolean => TEMPLATE_EXTENSION.test(path);

/** Anything that is not named `.jade` is Pug. */
export const syntaxOf = (filename: string | undefined): "pug" | "jade" =>
  filename !== undefined && /\.jade$/i.test(filename) ? "jade" : "pug";

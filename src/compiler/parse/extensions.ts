const TEMPLATE = /\.(?:pug|jade)$/i;

export const isTemplate = (path: string): boolean => TEMPLATE.test(path);

/** Anything that is not named `.jade` is Pug. */
export const syntaxOf = (filename: string | undefined): "pug" | "jade" =>
  filename !== undefined && /\.jade$/i.test(filename) ? "jade" : "pug";

// What the HTML standard says about elements.
import { words } from "./words.js";

/** These have no content and no end tag. */
export const VOID = /* @__PURE__ */ words(
  "area base br col embed hr img input link meta param source track wbr",
);

/** Obsolete elements that a parser closes at once, though Pug prints an end tag for them. */
export const OBSOLETE_VOID = /* @__PURE__ */ words("basefont bgsound frame keygen");

/** The end tag of these may be left out. */
export const OPTIONAL_END = /* @__PURE__ */ words(`
  body caption colgroup dd dt head html li optgroup option p rp rt tbody td tfoot th thead tr`);

export const HTML = /* @__PURE__ */ words(`
  a abbr acronym address area article aside audio b base bdi bdo big blockquote body br button
  canvas caption center cite code col colgroup data datalist dd del details dfn dialog dir div dl dt
  em embed fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header
  hgroup hr html i iframe img input ins kbd label legend li link main map mark marquee math menu
  meta meter nav nobr noscript object ol optgroup option output p param picture pre progress q rp rt
  ruby s samp script search section select slot small source span strike strong style sub summary
  sup svg table tbody td template textarea tfoot th thead time title tr track tt u ul var video wbr`);

/** A parser reads no tags and no entities in these. */
export const RAW_TEXT = /* @__PURE__ */ words("script style xmp iframe noembed noframes");

/** A parser reads entities in these, but no tags. */
export const ESCAPABLE_RAW_TEXT = /* @__PURE__ */ words("textarea title");

/** A parser ignores a newline at the start of these. */
export const DROPS_FIRST_NEWLINE = /* @__PURE__ */ words("pre textarea listing");

/** These hold markup for browsers that lack a feature. Any other browser reads it as text. */
export const holdsFallback = (tag: string): boolean =>
  /^(noscript|iframe|noembed|noframes)$/.test(tag);

// pugm/internal: the helpers that compiled modules import. Stored modules depend on these names.
export { escape } from "../html/escape.js";
export { svgName } from "../html/svg.js";
export { aria, classes, style } from "../html/values.js";
export { attr } from "./attributes.js";
export { component, dropNewline, shifted, text, xhtml } from "./children.js";
export { inertContent, templateContent } from "./content.js";
export { dataOf, defaultOf, lookUp, mixinNamed } from "./data.js";
export {
  checkContext,
  checkDropped,
  checkHandler,
  checkOwner,
  checkUnread,
  checkWrites,
} from "./dev.js";
export { checkKeys } from "./dev-keys.js";
export * from "./directives/index.js";
export { each, last } from "./each.js";
export { attributePiece, dataPiece, htmlString, tagPiece, trustedPiece } from "./html-string.js";
export { jadeAttrs, jadeValue } from "./jade.js";
export { keyed } from "./keys.js";
export {
  constants,
  followContent,
  liveChecked,
  liveMuted,
  liveSelected,
  liveValue,
  ownValue,
  resync,
  startValue,
} from "./live.js";
export { inline, merge } from "./merge.js";
export { printable } from "./printing.js";
export { memo, memoKeyed, memoSpread } from "./memo.js";
export { memoView, withRecall } from "./memo-view.js";
export { eachBound } from "./bound-rows.js";
export { eachPlain } from "./plain-rows.js";
export { givenAttrs, restAttrs } from "./memo-spread.js";
export { child, eachChild, memoChildren } from "./child-rows.js";
export { nested } from "./nested.js";
export { bound } from "./directives/bound.js";
export { eachMemo, memoRow } from "./rows.js";
export { restOf } from "./rest.js";
export { onlyYield, place, placeOnce } from "./place.js";
export { attributeText, decode, decodeAll, joined, string } from "./source-text.js";
export { dynamic, scopeIfElement, spread } from "./spread.js";
export { styled, styleSheet } from "./styles.js";
export { sections, tbody, trustRows } from "./table.js";
export type * from "./check-types.js";
export { lent, shown, withHtml, written, type Shape } from "./written.js";
export type * from "./types.js";

// Siblings as one piece of HTML source, with a marker for each one that is not text.
import type { Anchor, Span, Snippet } from "../../../diagnostics/span.js";
import type { PugNode } from "../../parse/tree.js";

export type Hole = Exclude<PugNode, { type: "Text" }>;

export interface Skeleton extends Snippet {
  readonly holes: readonly Hole[];
}

// Noncharacters, which no text is meant to hold. Any that it does hold are replaced.
const OPEN = "\uFDD0";
const CLOSE = "\uFDD1";

/** A marker as it is written in a tag or a comment, or as the comment that it is elsewhere. */
export const MARKER = /<!--\uFDD0(\d+)\uFDD1-->|\uFDD0(\d+)\uFDD1/g;

export const hasMarker = (text: string): boolean => text.includes(OPEN);

type State = "data" | "tag" | "comment" | '"' | "'";

const NEXT: Record<State, RegExp> = {
  data: /<!--|<\/?[a-z]|<\/?$/gi,
  tag: />|=\s*["']/g,
  comment: /-->/g,
  '"': /"/g,
  "'": /'/g,
};

/** Follows just enough of HTML's syntax to tell whether a text ends inside a tag or a comment. */
function advance(state: State, text: string): State {
  for (let index = 0; ;) {
    const pattern = NEXT[state];
    pattern.lastIndex = index;
    const token = pattern.exec(text)?.[0];
    if (token === undefined) return state;
    index = pattern.lastIndex;
    if (state === "data") state = token === "<!--" ? "comment" : "tag";
    else if (state === "tag") state = token === ">" ? "data" : (token.at(-1) as State);
    else state = state === "comment" ? "data" : "tag";
  }
}

export function skeletonOf(nodes: readonly PugNode[], span: Span): Skeleton {
  const holes: Hole[] = [];
  const anchors: Anchor[] = [];
  let text = "";
  let pending = "";
  let state: State = "data";
  for (const node of nodes) {
    anchors.push({ index: text.length, span: node.span });
    if (node.type === "Text") {
      for (const anchor of node.anchors ?? []) {
        anchors.push({ index: text.length + anchor.index, span: anchor.span });
      }
      const safe = node.text.replace(/[\uFDD0\uFDD1]/g, "\uFFFD");
      text += safe;
      pending += safe;
      continue;
    }
    state = advance(state, pending);
    // A last `<` starts a tag only where a value follows, as in `<#{ name }>`.
    if (node.type !== "Output" && /<\/?$/.test(pending) && state === "tag") state = "data";
    pending = "";
    const marker = `${OPEN}${holes.push(node) - 1}${CLOSE}`;
    // A comment stays where it stands, even in a table, from which text would be moved out.
    text += state === "data" ? `<!--${marker}-->` : marker;
  }
  return { text, span, anchors, holes };
}

/** Splits a parsed text or attribute value back into its text and its holes. */
export function splitMarkers(text: string, { holes }: Skeleton): (string | Hole)[] {
  const parts: (string | Hole)[] = [];
  let from = 0;
  for (const match of text.matchAll(MARKER)) {
    parts.push(text.slice(from, match.index), holes[Number(match[1] ?? match[2])]!);
    from = match.index + match[0].length;
  }
  return [...parts, text.slice(from)].filter((part) => part !== "");
}

import type * as t from "@babel/types";

/** The name of the identifier that stands for missing code, as after the dot of `user.`. */
export const HOLE = "__pugm_hole__";

/** A hole has an empty range, and its error is already in the report. */
export const isHole = (node: t.Node | null | undefined): boolean =>
  node?.type === "Identifier" && node.name === HOLE;

export const hole = (index: number): t.Identifier => ({
  type: "Identifier",
  name: HOLE,
  start: index,
  end: index,
});

import { eachList, group, type Container, type Group, type Part } from "./walk.js";

/** The list in a node that Pug may put an include's block into. It never looks inside an `if`. */
function listIn(node: Part): Group | undefined {
  if (node.type === "Group") return node;
  if (node.type === "Case") {
    return node.clauses.findLast(({ children }) => children?.nodes.length)?.children;
  }
  if (!("children" in node) || ("textOnly" in node && node.textOnly)) return undefined;
  // A comment's first child is the text on its own line.
  const least = node.type === "Comment" ? 2 : 1;
  return node.children && node.children.nodes.length >= least ? node.children : undefined;
}

/** Without a `yield`, Pug takes the last block of the file that has content, at its deepest. */
function lastList(list: Group): Group {
  const node = list.nodes.findLast(listIn);
  const inner = node && listIn(node);
  return inner ? lastList(inner) : list;
}

/** Puts the block under an `include` into the included file. */
export function fillYields(included: Group, block: Group): void {
  let filled = false;
  const done = new Set<Container>();
  const fill = (list: Container): void => {
    if (done.has(list)) return;
    done.add(list);
    list.nodes = list.nodes.map((node) => {
      eachList(node, fill);
      if (node.type !== "IncludedYield") return node;
      filled = true;
      return group([block]);
    });
  };
  fill(included);
  if (filled) return;
  const list = lastList(included);
  list.nodes = [...list.nodes, block];
}

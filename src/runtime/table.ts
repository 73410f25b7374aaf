// An HTML parser puts a `tbody` around rows that stand directly in a table, if there are any.
import m from "mithril";
import { string } from "./source-text.js";

const FIRST_PART =
  /^(?:\s|<!--(?:(?!-->)[^])*-->)*(<(?:t[dhr]|t(?:head|body|foot)|c(?:aption|ol|olgroup)))(?=[\s/>])/i;

/**
 * `m.trust` for HTML that may be rows or cells. Mithril keeps them only if the string begins with
 * the tag, in lower case, so comments before it are dropped.
 */
export const trustRows = (html: unknown): m.Vnode =>
  m.trust(
    string(html).replace(FIRST_PART, (start, tag: string) =>
      (start.includes("<!--") ? tag : start).toLowerCase(),
    ),
  );

/** The tags of the elements at the top of some children. */
function tagsOf(node: unknown): unknown[] {
  if (Array.isArray(node)) return node.flatMap(tagsOf);
  const { tag, children } = (node ?? {}) as m.Vnode;
  if (tag === "<") return [/<(\w+)/.exec(`${children}`)?.[1]?.toLowerCase() ?? []].flat();
  return tag === "[" ? tagsOf(children) : tag && tag !== "#" ? [tag] : [];
}

function hasRow(node: unknown): boolean {
  if (Array.isArray(node)) return node.some(hasRow);
  const { tag, children, attrs } = (node ?? {}) as m.Vnode<{ rows?: unknown }>;
  const inner = tag === "[" ? children : typeof tag === "object" && attrs?.rows;
  return inner ? hasRow(inner) : !!tag && tag !== "#";
}

/** `scope` is the class of `style(scoped)`. */
const body = (rows: m.Children, scope?: string): m.Vnode =>
  m(scope ? `tbody.${scope}` : "tbody", rows);

/** For children that can only be rows. */
export const tbody = (rows: m.Children, scope?: string): m.Children =>
  hasRow(rows) ? body(rows, scope) : null;

/** For children that may be rows or sections. Each keeps its place, or leaves a hole. */
export function sections(children: m.Children[], scope?: string): m.Children[] {
  let rows: m.Children[] | undefined;
  const groups = new Map<m.Children, m.Children[]>();
  const group = (node: m.Children): m.Children => {
    const tags = tagsOf(node);
    const isRow = tags.includes("tr");
    if (tags.some((tag) => /^(t(head|body|foot)|c(aption|olgroup))$/.test(tag as string))) {
      const list = (node as m.Vnode).tag === "[" ? (node as m.Vnode).children : node;
      if (isRow && Array.isArray(list)) return list.map((item) => [group(item)]);
      rows = undefined;
      return node;
    }
    if (rows) return void rows.push([node]);
    if (!isRow) return node;
    const place: m.Children[] = [];
    groups.set(place, (rows = [[node]]));
    return place;
  };
  const result = children.map(group);
  for (const [place, members] of groups) (place as m.Children[]).push(body(members, scope));
  return result;
}

// @vitest-environment jsdom
// Mithril updates a keyed row before it moves it, and then puts new nodes by the wrong neighbour.
import fc from "fast-check";
import m from "mithril";
import { describe, expect, test } from "vitest";
import { show } from "../support/dom.js";
import { load } from "../support/load.js";

const IDS = [1, 2, 3, 4, 5, 6];
const lists = fc
  .tuple(fc.shuffledSubarray(IDS), fc.subarray(IDS))
  .map(([ids, open]) => ids.map((id) => ({ id, open: open.includes(id) })));

const EACH = "each { id, open } in rows\n  ";
const EITHER = "if open\n    b(key=id) #{id}+\n  else\n    i(key=id)= id";

describe.each([true, false])("optimize: %s", (optimize) => {
  test.each([
    ["gains a root", `${EACH}b(key=id)= id\n  if open\n    i +`],
    ["changes its tag", EACH + EITHER],
    ["changes its branch", EACH + EITHER.replace("i(key", "b(key")],
    ["changes its tag in a mixin", `mixin row(id, open)\n  ${EITHER}\n${EACH}+row(id, open)`],
    ["loses its key", EACH + EITHER.replace("i(key=id)", "i")],
    [
      "has a key at times",
      `${EACH}if open\n    b #{id}+\n  else if id % 2\n    i(key=id)= id\n  else\n    u= id`,
    ],
    [
      "changes its tag under data-key",
      `p(data-each="rows" data-key="id")\n  ${EITHER.replaceAll("(key=id)", "")}`,
    ],
  ])("a keyed row that %s can move in the same draw", (_, source) => {
    const View = load(source, { optimize });
    const property = fc.property(fc.array(lists, { minLength: 4 }), (draws) => {
      const root = document.createElement("div");
      for (const rows of draws) {
        m.render(root, m(View, { rows }));
        expect(root.textContent).toBe(rows.map(({ id, open }) => id + (open ? "+" : "")).join(""));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test("a row with several roots or branches waits for its onbeforeremove", async () => {
    const branches = "if open\n    b(key=id onbeforeremove=leave)\n  else\n    i(key=id)";
    const source = `${EACH}${branches}\n  #{Part}`;
    const left = [];
    const waiting = Promise.resolve();
    const leave = ({ dom }) => (left.push(dom.localName), waiting);
    const Part = { view: () => m("u"), onbeforeremove: leave };
    const view = show(load(source, { optimize }), { rows: [{ id: 1, open: true }], leave, Part });
    view.draw({ rows: [], leave, Part });
    expect([left, view.html()]).toEqual([["b", "u"], "<b></b><u></u>"]);
    await expect.poll(view.html).toBe("");
  });
});

test("a symbol can be the key of a row with several roots", () => {
  const rows = [Symbol("a"), Symbol("a")];
  const view = show(load("each id in rows\n  b(key=id)\n  i"), { rows });
  expect(view.draw({ rows: rows.toReversed() })).toBe("<b></b><i></i><b></b><i></i>");
});

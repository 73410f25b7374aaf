// @vitest-environment jsdom
// Random templates draw the same with the first release and with today's code.
// For a longer search: SEED=2 RUNS=5000 npx vitest run --project pugm test/release/same-dom
import path from "node:path";
import fc from "fast-check";
import m from "mithril";
import pug from "pug";
import { describe, expect, test } from "vitest";
import { folderWith, write } from "../support/folder.js";
import { observer, viewHistory } from "../support/history.js";
import { shapeOfHtml, tidyShapeOf } from "../support/like-pug.js";
import { load } from "../support/load.js";
import { data, templates } from "../support/random-pug.js";
import { changes, views } from "../support/random-views.js";
import { COMMIT, firstRelease, isAvailable } from "./first-release.js";
import { ACTIONS, actions, apps, FIELD, makeModel } from "./random-apps.js";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 40);

const release = isAvailable() ? firstRelease() : undefined;
if (!release) console.warn(`Skipping the comparison with the first release: git has no ${COMMIT}.`);

/** What the first release draws, or `undefined` if it refuses the template or throws. */
function asReleased(draw, optimize) {
  try {
    return draw({ optimize, compiler: release.compiler, modules: release.freshRuntime() });
  } catch {
    return undefined;
  }
}

/** Runs `compare` on random inputs. It returns false for one that the first release could not draw. */
function search(arbitraries, compare) {
  let compared = 0;
  const property = fc.property(fc.boolean(), ...arbitraries, (...inputs) => {
    if (compare(...inputs)) compared++;
  });
  fc.assert(property, { seed, numRuns });
  if (process.env.RUNS) console.log(`Compared ${compared} of ${numRuns} templates.`);
  expect(compared, "templates that the first release drew").toBeGreaterThan(numRuns / 2);
}

/** `data-visible` and `data-display` were mended to win over the element's own `!important`. */
const withoutMended = (history) => history.map((entry) => entry.replaceAll(" !important", ""));

/** A child logs the tags of its children. The empty positions between those are no part of the DOM. */
const withoutHoles = (history) =>
  history.map((entry) =>
    entry.startsWith("child view") ? entry.split(/ +/).join(" ").trim() : entry,
  );

/** Today's compiler, and the old one's modules on today's runtime, do what the release did. */
function isKept(draw, optimize) {
  const released = asReleased(draw, optimize);
  if (!released) return false;
  const today = withoutMended(draw({ optimize }));
  expect(withoutHoles(today), "compiled today").toEqual(withoutHoles(released));
  expect(draw({ optimize, compiler: release.compiler }), "a stored module").toEqual(released);
  return true;
}

function appHistory({ main, child }, steps, options) {
  const seen = [];
  const log = (...entry) => void seen.push(entry.join(" "));
  const model = { ...makeModel(), log };
  const modules = {
    ...options.modules,
    child: load(child, options),
    field: load(FIELD, options),
  };
  const View = load(main, { ...options, modules });
  const $context = {
    emit: (name, event, ...rest) => log(name, event.type, rest[5], rest[6].index),
  };
  const root = document.createElement("div");
  // A checkbox outside the document sends no events.
  document.body.replaceChildren(root);
  const observe = observer(root);
  for (const [action, number] of [["nothing", 0], ...steps]) {
    ACTIONS[action]({ model, root, number });
    m.render(root, m(View, { $model: model, $context, $validation: { a: { required: true } } }));
    seen.push(...observe(), JSON.stringify(model));
  }
  m.render(root, null);
  return seen;
}

describe.skipIf(!release)("as in the first release", { timeout: 0 }, () => {
  test("plain Pug gives the same DOM, or else Pug's own", () => {
    const folder = folderWith();
    const filename = path.join(folder, "main.pug");
    const dataSets = fc.array(data, { minLength: 3, maxLength: 3 });
    search([templates, dataSets], (optimize, { main, part }, sets) => {
      write(folder, { "part.pug": part });
      const draws = [0, 0, 1, 2, 0].map((index) => sets[index]);
      const draw = (options) => {
        const View = load(main, { ...options, filename });
        const root = document.createElement("div");
        return draws.map((values) => {
          m.render(root, m(View, structuredClone(values)));
          return tidyShapeOf(root);
        });
      };
      const [released, today] = [asReleased(draw, optimize), draw({ optimize })];
      if (!released || today.some((shape, at) => shape !== released[at])) {
        // A difference is a mended fault only if Pug agrees. Pug needs the loops' names declared.
        const render = pug.compile(`- var item, i, row\n${main}`, { filename, doctype: "html" });
        expect(today).toEqual(draws.map((values) => shapeOfHtml(render(structuredClone(values)))));
      }
      return !!released;
    });
  });

  test("keys, hooks and handlers give the same nodes and calls", () => {
    search([views, changes], (optimize, source, steps) =>
      isKept((options) => viewHistory(source, steps, options), optimize),
    );
  });

  test("state, directives, bindings, slots and names give the same DOM and model", () => {
    search([apps, actions], (optimize, app, steps) =>
      isKept((options) => appHistory(app, steps, options), optimize),
    );
  });
});

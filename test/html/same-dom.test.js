// An attribute can reach the DOM by compiled code, by `&attributes`, by `#{tag}`, by hiccup and by
// the server's HTML. Random attributes must give one DOM by all of them, also after a redraw.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { draw } from "../../src/server/draw.ts";
import { renderToString } from "../../src/server/index.ts";
import { print } from "../../src/tools/render/formats.ts";
import { bundle, describeInBrowser } from "../support/browser.js";
import { load } from "../support/load.js";

const words = (list) => list.trim().split(/\s+/);

const ANYWHERE = words(`
  id class style title hidden tabindex lang dir role draggable spellcheck contenteditable translate
  autofocus inert popover slot nonce accesskey aria-label aria-pressed data-x dataY TITLE tag text
  innerHTML textContent className xml:lang x-on:click @click $x __x once value name`);

/** Each element's parent, and the attributes that mean something on it. */
const ELEMENTS = Object.entries({
  p: ["div", "align"],
  a: ["div", "href target rel download type hreflang ping hash"],
  img: ["div", "alt width height loading crossorigin ismap usemap sizes"],
  input: ["div", "type type value checked min max step placeholder pattern disabled readonly size"],
  textarea: ["div", "value rows wrap maxlength placeholder required"],
  select: ["div", "value multiple size disabled"],
  option: ["select", "value selected label disabled"],
  button: ["div", "type value disabled form formaction formnovalidate"],
  form: ["div", "action method novalidate enctype autocomplete accept-charset"],
  label: ["div", "for"],
  progress: ["div", "value max"],
  output: ["div", "for value"],
  li: ["ol", "value"],
  ol: ["div", "start reversed type"],
  details: ["div", "open"],
  video: ["div", "muted loop controls autoplay playsinline volume"],
  meta: ["div", "content charset http-equiv"],
  "my-box": ["div", "checked label open"],
  circle: ["svg", "cx pathLength pathlength fill stroke-width"],
  use: ["svg", "xlink:href viewBox viewbox"],
});

const TYPES = words("text range RANGE checkbox radio number hidden email");
const anyValue = fc.oneof(
  fc.constantFrom(true, false, null, undefined),
  fc.constantFrom("", "a", "b", "4", "10", "false", "a b", "top: 0", `<&"'\\]>`),
  fc.constantFrom(0, 1, 200, -1.5, ["a", "b"], { top: 0 }),
);
function valueFor(tag, name) {
  // A custom element gets an object as a property, which HTML cannot hold.
  const value = tag === "my-box" ? anyValue.filter((one) => Object(one) !== one) : anyValue;
  return name === "type" ? fc.oneof(fc.constantFrom(...TYPES), value) : value;
}

const cases = fc.constantFrom(...ELEMENTS).chain(([tag, [parent, own]]) => {
  const attribute = fc
    .oneof(fc.constantFrom(...ANYWHERE), { arbitrary: fc.constantFrom(...words(own)), weight: 2 })
    .chain((name) =>
      fc.record({
        name: fc.constant(name),
        values: fc.tuple(valueFor(tag, name), valueFor(tag, name)),
      }),
    );
  const selector = ({ name }) => name.toLowerCase();
  const attributes = fc.uniqueArray(attribute, { selector, minLength: 1, maxLength: 5 });
  return fc.record({ tag: fc.constant(tag), parent: fc.constant(parent), attributes });
});

/** An expression from which the compiler can tell the type, where both values have the same. */
function typed({ values }, variable) {
  if (values.every((value) => typeof value === "string")) return `("" + ${variable})`;
  return values.every((value) => typeof value === "boolean") ? `!!${variable}` : variable;
}

function templatesOf({ tag, parent, attributes }) {
  const list = (valueOf) =>
    attributes.map((one, index) => `'${one.name}'=${valueOf(one, `values[${index}]`)}`).join(", ");
  const options = `\n    option\n    option a\n    option(value="4")`;
  const around = (line) => `b\n${parent}\n  ${line}${tag === "select" ? options : ""}`;
  const constants = list(({ values }) => JSON.stringify(values[0]) ?? "undefined");
  return {
    variables: around(`${tag}(${list((_, variable) => variable)})`),
    typed: around(`${tag}(${list(typed)})`),
    spread: around(`${tag}&attributes(all)`),
    dynamic: around(`#{"${tag}"}&attributes(all)`),
    constants: around(`${tag}(${constants})`),
    "constants beside a spread": around(`${tag}(${constants})&attributes({})`),
  };
}

/** The data of each draw. In `all`, an attribute that is `undefined` is missing. */
const modelsOf = ({ attributes }) =>
  [0, 1].map((turn) => ({
    values: attributes.map(({ values }) => values[turn]),
    all: Object.fromEntries(
      attributes.flatMap(({ name, values }) =>
        values[turn] === undefined ? [] : [[name, values[turn]]],
      ),
    ),
  }));

/** Each way as its name, a function of page.js, and that function's arguments. */
async function waysOf(subject) {
  const models = modelsOf(subject);
  const ways = [];
  for (const [name, source] of Object.entries(templatesOf(subject))) {
    const { code } = compile(source, { module: "cjs" });
    ways.push([name, "compiled", code, name.startsWith("constants") ? [models[0]] : models]);
    ways.push([
      `server, ${name}`,
      "parsed",
      await renderToString(load(source), { $model: models[0] }),
    ]);
  }
  const { variables } = templatesOf(subject);
  const trees = [];
  for (const $model of models) {
    trees.push(JSON.parse(print(await draw(load(variables), { $model }), "hiccup", false)));
  }
  ways.push(["hiccup", "hiccup", trees]);
  const fresh = ["fresh", "compiled", compile(variables, { module: "cjs" }).code, [models[1]]];
  return [fresh, ...ways];
}

describeInBrowser("attributes", (newPage) => {
  test("give the same DOM whichever way they take", async () => {
    const page = await newPage();
    const main = fs.readFileSync(path.join(import.meta.dirname, "page.js"), "utf8");
    await page.addScriptTag({ content: await bundle({ "main.js": main }) });

    const agree = async (subject) => {
      const ways = await waysOf(subject);
      const [[fresh], ...results] = await page.evaluate(
        (all) => all.map(([, way, ...args]) => window.ways[way](...args)),
        ways,
      );
      const [[expected]] = results;
      results.forEach(([first, second], index) => {
        const [name] = ways[index + 1];
        // HTML cannot say that none of a select's options is chosen.
        const isBlank = subject.tag === "select" && expected.state[0] === -1;
        expect(first, name).toEqual({
          ...expected,
          state: isBlank && name.startsWith("server") ? first.state : expected.state,
        });
        // A control keeps its state where no attribute sets it, so only the attributes are compared.
        if (second) expect(second.attributes, `${name}, redrawn`).toEqual(fresh.attributes);
      });
    };
    // For a longer search: SEED=2 RUNS=5000 npx vitest run test/html/same-dom.test.js
    await fc.assert(fc.asyncProperty(cases, agree), {
      seed: Number(process.env.SEED ?? 1),
      numRuns: Number(process.env.RUNS ?? 100),
    });
  }, 3_600_000);
});

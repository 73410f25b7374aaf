import assert from "node:assert/strict";
import { parseFragment } from "parse5";
import { figure, median, ratioOf, samplesOf, table } from "../measure.js";
import { contendersFor } from "./contenders.js";
import { DATA } from "./data.js";

const SAMPLE_MS = 60;
const ROUNDS = 21;
const WARM_UP = 5;

/** A page without what the tools differ in: comments, spaces between tags, keys and order. */
function shapeOf(node) {
  if (!node.childNodes) return node.value?.trim() ?? "";
  const attrs = (node.attrs ?? [])
    .filter(({ name }) => name !== "key")
    .map(({ name, value }) => `${name}=${name === "class" ? value.split(" ").sort() : value}`);
  return `<${node.nodeName} ${attrs.sort()}>${node.childNodes.map(shapeOf).join("")}</>`;
}

/** The mean time of a render. Measuring the bytes makes V8 join the string, as sending it would. */
async function sample(render, data) {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < SAMPLE_MS; count++) Buffer.byteLength(await render(data));
  return (performance.now() - start) / count;
}

export default async function () {
  const pages = [];
  for (const [page, data] of Object.entries(DATA)) {
    const renders = Object.entries(await contendersFor(page));
    let expected;
    for (const [name, render] of renders) {
      const shape = shapeOf(parseFragment(await render(data)));
      assert.ok(shape === (expected ??= shape), `${name} gives another ${page} than Pug does.`);
    }
    pages.push(renders.map(([name, render]) => [name, () => sample(render, data)]));
  }
  const times = [];
  for (const page of pages) times.push(await samplesOf(Object.fromEntries(page), ROUNDS, WARM_UP));
  table(
    "On a server, milliseconds for a page",
    ["Renderer", ...Object.keys(DATA).flatMap((page) => [page, "Times Pug's"])],
    Object.keys(times[0]).map((name) => [
      name,
      ...times.flatMap((time) => [
        figure(median(time[name])),
        figure(ratioOf(time[name], time.Pug)),
      ]),
    ]),
  );
}

// npm run bench -- redraw [rows=plain,slot,form] [changes=one,create,heap] [rounds=5]
//                         [peers=no] [frames=no] [warm=no]
import assert from "node:assert";
import { launch } from "../../test/support/chromium.js";
import { figure, median, ratioOf, samplesOf, table } from "../measure.js";
import { PEER_VIEWS, PEERS, scriptOf } from "./contenders.js";
import { CHANGES, KINDS, PAGES, scenarioOf } from "./scenarios.js";

/** Cross-origin isolation gives `performance.now()` its finest steps. */
const headers = {
  "content-type": "text/html",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

/** Long enough to hold a contender's own garbage collections. Making rows takes longer than the rest. */
const sampleMs = (change) => (/create|replace/.test(change) ? 70 : 20);

async function openPage(browser, name) {
  const page = await browser.newPage();
  await page.route("**/*", (route) => route.fulfill({ headers, body: "<!doctype html><body>" }));
  await page.goto("http://localhost/");
  await page.addScriptTag({ content: await scriptOf(name) });
  const call = (method, ...args) =>
    page.evaluate(([method, args]) => window.bench[method](...args), [method, args]);
  return { name, call };
}

/** The contenders that have this view. */
function ableOf(pages, kind) {
  const hasPeers = PEER_VIEWS.includes(scenarioOf(kind).view);
  return pages.filter(({ name }) => hasPeers || !PEERS.includes(name));
}

/** Has each of them show it, and fails if their DOMs differ. */
async function show(pages, kind, change, isVisible = false) {
  const able = ableOf(pages, kind);
  let wanted;
  for (const { name, call } of able) {
    await call("open", kind, change, isVisible);
    const shown = await call("digest");
    assert.ok(shown === (wanted ??= shown), `${kind}, ${change}: the DOM of ${name} differs`);
  }
  return able;
}

const inTurn = (pages, rounds, warmUp, ...call) =>
  samplesOf(
    Object.fromEntries(pages.map((page) => [page.name, () => page.call(...call)])),
    rounds,
    warmUp,
  );

/** Every view is drawn first, as in an app, where V8 has seen many kinds of vnodes. */
async function warmUp(pages) {
  for (const kind of [...Object.keys(KINDS), ...Object.keys(PAGES)]) {
    for (const { call } of ableOf(pages, kind)) {
      await call("open", kind, "tenth");
      await call("sample", 40);
    }
  }
}

async function measure(pages, kind, change, rounds) {
  if (change === "heap") return inTurn(await show(pages, kind, "one"), 1, 0, "bytesPerRow");
  const able = await show(pages, kind, change);
  const [ours, peers] = [able.slice(0, 2), able.slice(2)];
  return {
    ...(await inTurn(ours, rounds, 2, "sample", sampleMs(change))),
    ...(await inTurn(peers, 3, 1, "sample", sampleMs(change))),
  };
}

function chosen(option, all) {
  const names = option?.split(",") ?? all;
  const unknown = names.find((name) => !all.includes(name));
  if (unknown) throw new Error(`No scenario "${unknown}". There are: ${all}.`);
  return names;
}

const titleOf = (change) => CHANGES[change]?.title ?? "Heap";

/** Where little changes, how many times faster pugm is. Elsewhere, its share of the cost. */
const isShare = (change) => /all|create|replace|heap/.test(change);
const ratio = (result, change) =>
  ratioOf(result["By hand"], result.pugm) ** (isShare(change) ? -1 : 1);

export default async function (options) {
  const kinds = chosen(options.rows, [...Object.keys(KINDS), ...Object.keys(PAGES)]);
  const changes = chosen(options.changes, [...Object.keys(CHANGES), "heap"]);
  const names = ["By hand", "pugm", ...(options.peers === "no" ? [] : PEERS)];
  const rounds = Number(options.rounds ?? 25);
  const cells = (result) =>
    names.map((name) => (name in result ? figure(median(result[name])) : ""));
  const browser = await launch("--js-flags=--expose-gc", "--enable-precise-memory-info");
  try {
    const pages = [];
    for (const name of names) pages.push(await openPage(browser, name));
    if (options.warm !== "no") await warmUp(pages);

    const [ratios, others, details] = [[], [], []];
    for (const kind of kinds.filter((one) => one in KINDS)) {
      const { title } = KINDS[kind];
      ratios.push([title]);
      for (const change of changes) {
        const result = await measure(pages, kind, change, rounds);
        ratios.at(-1).push(figure(ratio(result, change)));
        details.push([title, titleOf(change), ...cells(result)]);
      }
    }
    for (const kind of kinds.filter((one) => one in PAGES)) {
      const result = await measure(pages, kind, "one", rounds);
      others.push([PAGES[kind].title, ...cells(result), figure(ratio(result, "one"))]);
    }
    console.log(`Chromium ${browser.version()}`);
    const head = changes.map(
      (change) => `${titleOf(change)}, ${isShare(change) ? "share" : "times faster"}`,
    );
    table("1,000 keyed rows, against hand-written Mithril", ["Rows", ...head], ratios);
    table("Other views, milliseconds of script", ["View", ...names, "Times faster"], others);
    table(
      "1,000 keyed rows, milliseconds of script, and bytes of heap a row",
      ["Rows", "Change", ...names],
      details,
    );

    if (options.frames === "no") return;
    const frames = [];
    for (const change of changes.filter((one) => one in CHANGES)) {
      const able = await show(pages, "plain", change, true);
      frames.push([titleOf(change), ...cells(await inTurn(able, 5, 1, "frame"))]);
    }
    table("Plain rows, milliseconds for the whole frame", ["Change", ...names], frames);
  } finally {
    await browser.close();
  }
}

// Runs in the browser, in one page for each contender, so that none warms up Mithril for another.
import { makeRows, scenarioOf } from "./scenarios.js";

const nextFrame = () => new Promise(requestAnimationFrame);

/** A message that is posted in an animation frame arrives once that frame is painted. */
const frameEnd = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

export function install(start) {
  let root, scenario, app, turn;

  async function prepare() {
    if (scenario.reset) {
      scenario.reset(app.data);
      await app.draw();
    }
  }

  /** Only Vue's draw gives a promise. */
  async function step() {
    await prepare();
    scenario.change(app.data, ++turn);
    const before = performance.now();
    const drawing = app.draw();
    if (drawing) await drawing;
    return performance.now() - before;
  }

  window.bench = {
    /** A hidden root has no style or layout to pay for. */
    async open(kind, change, isVisible) {
      app?.stop();
      root?.remove();
      root = document.body.appendChild(document.createElement("div"));
      root.hidden = !isVisible;
      scenario = scenarioOf(kind, change);
      app = start(scenario.view, root, scenario.start());
      turn = 0;
      await app.draw();
    },

    /** Takes two steps, and gives a digest of the DOM's text, structure and live state. */
    async digest() {
      await step();
      await step();
      let all = root.textContent.replace(/\s/g, "");
      for (const one of root.querySelectorAll("*")) {
        all += `<${one.tagName} ${one.className} ${one.getAttribute("href")} ${one.value} ${one.checked}`;
      }
      const digest = await crypto.subtle.digest("SHA-1", new TextEncoder().encode(all));
      return new Uint8Array(digest).join();
    },

    /** The mean time of a draw over some milliseconds, its garbage collections included. */
    async sample(duration) {
      let total = 0;
      let count = 0;
      for (const end = performance.now() + duration; performance.now() < end; count++)
        total += await step();
      return total / count;
    },

    /** The time from the start of a draw to the end of its frame: script, style, layout and paint. */
    async frame() {
      await prepare();
      await nextFrame();
      await frameEnd();
      await nextFrame();
      scenario.change(app.data, ++turn);
      const before = performance.now();
      await app.draw();
      await frameEnd();
      return performance.now() - before;
    },

    async bytesPerRow() {
      const heapWith = async (rows) => {
        app.data.rows = rows;
        await app.draw();
        await app.draw();
        window.gc();
        return performance.memory.usedJSHeapSize;
      };
      const rows = makeRows(5000);
      const empty = await heapWith([]);
      return ((await heapWith(rows)) - empty) / rows.length;
    },
  };
}

import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import pugm from "../../dist/vite-plugin/index.js";
import { appWith, write } from "../support/folder.js";

export const VERSIONS = ["vite-6", "vite-7", "vite"];

export const PAGE = {
  "index.html":
    '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/main.js"></script>',
  "main.js": `import m from "mithril"; import App from "./App.pug";
    m.mount(document.querySelector("#app"), App);`,
};

/** An app's folder and Vite config. `logs` collects Vite's warnings and errors. */
export function project(files, { options, packages, ...config } = {}) {
  const root = appWith({ ...PAGE, ...files }, packages);
  const logs = [];
  const note = (message) => void logs.push(message);
  const ignore = () => {};
  const customLogger = {
    ...{ warn: note, warnOnce: note, error: note },
    ...{ info: ignore, clearScreen: ignore, hasErrorLogged: () => false },
  };
  const plugins = [pugm(options)];
  return {
    root,
    logs,
    config: { root, configFile: false, logLevel: "warn", plugins, customLogger, ...config },
  };
}

/** Starts the dev server, and stops it after the test. */
export async function serve(files, { version = "vite", hmr, ...settings } = {}) {
  const { createServer } = await import(version);
  const { root, logs, config } = project(files, settings);
  const server = await createServer({ ...config, server: { host: "127.0.0.1", port: 0, hmr } });
  onTestFinished(async () => {
    // Vite 6 and 7 never close while a request is waiting for their bundle of packages.
    const { discovered = {} } = server.environments.client.depsOptimizer?.metadata ?? {};
    await Promise.all(Object.values(discovered).map(({ processing }) => processing));
    await server.close();
  });
  await server.listen();
  const url = `http://127.0.0.1:${server.httpServer.address().port}/`;

  /** The watcher drops a change that follows another at once, so this saves until one is seen. */
  async function save(name, content) {
    let isSeen = false;
    const listener = (event, file) => (isSeen ||= file === path.join(root, name));
    server.watcher.on("all", listener);
    const attempt = () => isSeen || write(root, { [name]: content });
    await expect.poll(attempt, { interval: 300, timeout: 30_000 }).toBe(true);
    server.watcher.off("all", listener);
  }

  function edit(name, from, to) {
    const text = fs.readFileSync(path.join(root, name), "utf8");
    expect(text).toContain(from);
    return save(name, text.replace(from, to));
  }

  /** Opens the app, and gives a function that counts how often the page has loaded. */
  async function open(page, hash = "") {
    let loads = 0;
    page.on("request", (request) => (loads += request.isNavigationRequest()));
    const connected = page.waitForEvent("console", (line) => line.text() === "[vite] connected.");
    await page.goto(url + hash);
    await connected;
    return () => loads;
  }

  return { server, root, url, logs, save, edit, open };
}

export const eventually = (read) => expect.poll(read, { timeout: 30_000 });

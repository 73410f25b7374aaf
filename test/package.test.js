// The package as a stranger gets it. Everything starts from a copy, because packing rebuilds dist/,
// which other tests are running.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, expect, test } from "vitest";
import { APP, checkApp } from "./bundlers/app.js";
import { BUNDLERS } from "./bundlers/drivers.js";
import { htmlOf, list, node, start } from "./cli/command.js";
import { describeInBrowser } from "./support/browser.js";
import { project, write } from "./support/folder.js";

const QUICK = ["--prefer-offline", "--no-audit", "--no-fund"];
const SLOW = { timeout: 900_000 };
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

let scratch, clone, tarball;

beforeAll(() => {
  scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "pugm-package-")));
  clone = path.join(scratch, "pugm");
  const unwanted = /^(node_modules|dist|out|\.git)$/;
  fs.cpSync(project, clone, {
    recursive: true,
    filter: (file) => file === project || !unwanted.test(path.basename(file)),
  });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  run(clone, "git", "init", "-q");
  run(clone, "git", "add", "-A");
  run(clone, "git", ...identity, "commit", "-qm", "Copy", "--no-gpg-sign", "--no-verify");
  fs.symlinkSync(path.join(project, "node_modules"), path.join(clone, "node_modules"), "junction");
  const name = run(clone, "npm", "pack", "--silent", "--pack-destination", scratch);
  tarball = path.join(scratch, name.trim().split("\n").at(-1));
});

afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

const apps = new Map();

/** A project with the package installed. Tests that name the same source share it. */
async function installedFrom(source) {
  if (apps.has(source)) return apps.get(source);
  const app = fs.mkdtempSync(path.join(scratch, "app-"));
  write(app, { "package.json": '{ "type": "module" }' });
  const installed = await start(app, "npm", ["install", ...QUICK, source]).exit;
  expect(installed.status, installed.output).toBe(0);
  apps.set(source, app);
  return app;
}

test.for([
  ["npm pack", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(clone)}`],
])("installed from %s, it compiles a folder that Node imports", SLOW, async ([, source]) => {
  const app = await installedFrom(source());
  write(app, {
    "views/Page.pug": `script(setup).
  import Card from "./parts/Card.pug"
  const mark: string = "!"
main
  Card(text=name + mark)`,
    "views/parts/Card.pug": "p <b>&copy;</b> #{text}",
  });
  const command = path.join(app, "node_modules/.bin/pugm");
  const compiled = await start(app, command, ["compile", "views", "-o", "out"]).exit;
  expect(compiled).toMatchObject({ status: 0, stderr: "" });
  expect(list(app)).toEqual(["Page.d.ts", "Page.js", "parts/Card.d.ts", "parts/Card.js"]);
  const html = "<main><p><b>©</b> Ada!</p></main>";
  expect(await htmlOf(app, "out/Page.js")).toBe(html);
  expect(await htmlOf(app, "views/Page.pug", { flags: ["--import", "pugm/register"] })).toBe(html);

  // An entry that needs a development dependency would load in the checkout, but not here.
  const entries = ["", "/runtime", "/internal", "/server", "/vite", "/gulp", "/mithrilier"];
  const loads = entries.map((entry) => `require("pugm${entry}");`).join("");
  expect(await node(app, ["-e", loads])).toMatchObject({ status: 0, stderr: "" });

  // Prettier comes with the package, and finds the plugin by its name.
  const prettier = path.join(app, "node_modules/prettier");
  const args = [
    path.join(prettier, "bin/prettier.cjs"),
    "--plugin=pugm/prettier",
    "views/Page.pug",
  ];
  const formatted = await node(app, args);
  expect(formatted.stdout, formatted.stderr).toContain('const mark: string = "!";');
});

test("it brings no bundler, and its plugins load both ways", SLOW, async () => {
  const app = await installedFrom(tarball);
  const { packages } = JSON.parse(fs.readFileSync(path.join(app, "package-lock.json")));
  const bundler = /node_modules\/(webpack|@rspack|rollup|esbuild|vite|jest|sass)(\/|$)/;
  expect(Object.keys(packages)).toContain("node_modules/mithril");
  expect(Object.keys(packages).filter((name) => bundler.test(name))).toEqual([]);

  const script = `(async () => {
    for (const name of ${JSON.stringify(BUNDLERS)}) {
      const plugin = require("pugm/" + name);
      console.log(typeof plugin(), plugin === (await import("pugm/" + name)).default);
    }
    // Node must not get the CommonJS copy, which would have a state of its own.
    console.log(require("pugm/runtime").mount === (await import("pugm/runtime")).mount);
  })()`;
  expect(await node(app, ["--input-type=commonjs", "-e", script])).toMatchObject({
    stdout: `${"object true\n".repeat(BUNDLERS.length)}true\n`,
    stderr: "",
  });
});

describeInBrowser("an app with a scoped style, an image and an include", (newPage) => {
  test.for(BUNDLERS)("is built by %s", SLOW, async (name) => {
    const app = await installedFrom(tarball);
    write(app, APP);
    await checkApp(name, app, await newPage());
  });
});

test("publint finds nothing", async () => {
  const pack = { tarball: new Uint8Array(fs.readFileSync(tarball)).buffer };
  const { messages, pkg } = await publint({ pack, level: "warning" });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test("the types resolve for every entry", SLOW, () => {
  const attw = path.join(project, "node_modules/.bin/attw");
  // pugm/client is ambient types with no code, and require() of an ES module is what Node now does.
  const args = [tarball, "--profile", "esm-only", "--exclude-entrypoints", "client"];
  const { status, stdout } = spawnSync(attw, [...args, "--no-definitely-typed"], {
    encoding: "utf8",
  });
  expect(stdout).toContain("pugm/gulp");
  expect(status, stdout).toBe(0);
});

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
import { htmlOf, list, node, start } from "./cli/command.js";
import { folderWith, project } from "./support/folder.js";

const QUICK = ["--prefer-offline", "--no-audit", "--no-fund"];
const SLOW = { timeout: 900_000 };
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

let scratch, clone, tarball;

beforeAll(() => {
  scratch = fs.mkdtempSync(path.join(os.tmpdir(), "pugm-package-"));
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

test.for([
  ["npm pack", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(clone)}`],
])("installed from %s, it compiles a folder that Node imports", SLOW, async ([, source]) => {
  const app = folderWith({
    "package.json": '{ "type": "module" }',
    "views/Page.pug": `script(setup).
  import Card from "./parts/Card.pug"
  const mark: string = "!"
main
  Card(text=name + mark)`,
    "views/parts/Card.pug": "p <b>&copy;</b> #{text}",
  });
  const installed = await start(app, "npm", ["install", ...QUICK, source()]).exit;
  expect(installed.status, installed.output).toBe(0);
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

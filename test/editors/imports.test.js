// Real types for `.pug` imports in scripts, with no generated files.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { findCommand } from "../../editors/vscode/src/command.ts";
import { withSetup } from "../check/project.js";
import { node } from "../cli/command.js";
import { appWith, folderWith, project } from "../support/folder.js";

const MAIN = `import m from "mithril";
import Badge, { type Attrs } from "./Badge.pug";
import Page from "./Page.pug";
export const attrs: Attrs = { count: 1 };
m(Badge, { count: "1" });
m(Page, { heading: 1, body: 2 });
m(Page, { headnig: 1 });
`;

const appFor = (typescript, config) =>
  appWith(
    {
      "tsconfig.json": JSON.stringify({
        ...config,
        compilerOptions: {
          ...{ strict: true, noEmit: true, module: "preserve", types: [], skipLibCheck: true },
          paths: { "@parts/*": ["./parts/*"] },
          ...config.compilerOptions,
        },
      }),
      "main.ts": MAIN,
      // It has CRLF, text that is wider in UTF-8, and a mistake of its own that is not the script's.
      "Badge.pug":
        `//- Größe 😀\n${withSetup("interface Attrs { count: number }", "b= count.nope")}`.replaceAll(
          "\n",
          "\r\n",
        ),
      "Page.pug": "include @parts/_head\np= body\n",
      "parts/_head.pug": "h1= heading\n",
    },
    { typescript, "@types/mithril": "@types/mithril" },
  );

/** Starts the app's tsserver, and gives a function that sends it a request. */
function tsserver(folder) {
  const args = ["node_modules/typescript/lib/tsserver.js", "--disableAutomaticTypingAcquisition"];
  // An editor tells tsserver where its extensions keep their plugins.
  args.push("--pluginProbeLocations", folder);
  const server = spawn(process.execPath, args, { cwd: folder });
  onTestFinished(() => void server.kill());
  const waiting = [];
  readline.createInterface(server.stdout).on("line", (line) => {
    const message = line.startsWith("{") && JSON.parse(line);
    if (message.type === "response") waiting[message.request_seq](message.body ?? message.message);
  });
  return (command, given) =>
    new Promise((resolve) => {
      const seq = waiting.push(resolve) - 1;
      server.stdin.write(
        `${JSON.stringify({ seq, type: "request", command, arguments: given })}\n`,
      );
    });
}

test.for(["typescript-5", "typescript"])(
  "the plugin gives tsserver a template's attrs: %s",
  async (version) => {
    const folder = appFor(version, {
      compilerOptions: { plugins: [{ name: "pugm/typescript-plugin" }] },
    });
    const ask = tsserver(folder);
    const file = path.join(folder, "main.ts");
    await ask("updateOpen", { openFiles: [{ file }] });
    const faultyLines = async () =>
      (await ask("semanticDiagnosticsSync", { file })).map(({ start }) => start.line);
    expect(await faultyLines()).toEqual([5, 7]);

    const at = { file, line: 4, offset: MAIN.split("\n")[3].indexOf("count") + 1 };
    const [definition] = await ask("definition", at);
    expect([path.basename(definition.file), definition.start]).toEqual([
      "Badge.pug",
      { line: 3, offset: 21 },
    ]);
    const { locs } = await ask("rename", at);
    const inTemplate = locs.find((one) => one.file.endsWith("Badge.pug"));
    expect(inTemplate.locs.map(({ start }) => start.line).sort()).toEqual([3, 4]);

    const badge = path.join(folder, "Badge.pug");
    fs.writeFileSync(badge, withSetup("interface Attrs { count: string }", "b= count."));
    await expect.poll(faultyLines, { timeout: 60_000 }).toEqual([4, 7]);
  },
);

test("the content mapper gives TypeScript 7.1 a template's attrs", async () => {
  const folder = appFor("typescript-7", {
    contentMappers: [{ package: "pugm", extensions: [".pug"] }],
  });
  const tsc = ["node_modules/typescript/bin/tsc", "--runExternalCode", "--pretty", "false"];
  const { output } = await node(folder, tsc);
  expect(output.match(/^\S+\(\d+/gm), output).toEqual(["main.ts(5", "main.ts(7"]);
});

test("the extension prefers the project's own pugm, unless that has no language server", () => {
  const release = (exports) => ({
    "node_modules/pugm/package.json": JSON.stringify({
      exports: { "./package.json": "./package.json", ...exports },
    }),
    "node_modules/pugm/plugin.js": "",
  });
  const recent = folderWith(release({ "./typescript-plugin": "./plugin.js" }));
  const own = appWith();
  expect(findCommand([path.join(recent, "views"), own])).toBe(
    path.join(recent, "node_modules/pugm/bin/pugm.js"),
  );
  expect(findCommand([folderWith(release()), own])).toBe(path.join(project, "bin/pugm.js"));
});

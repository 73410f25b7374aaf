import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { folderWith, write } from "../support/folder.js";
import { bin, BROKEN, eventually, list, read, STACK_FRAME, start } from "./command.js";

async function watching(folder, args = "views -o out") {
  const command = start(folder, process.execPath, [bin, "compile", "-w", ...args.split(" ")]);
  await eventually(() => expect(command.output).toContain("Watching for changes"));
  const at = (file) => path.join(folder, file);
  return {
    command,
    save: (file, text) => write(folder, { [file]: text }),
    rename: (from, to) => fs.renameSync(at(from), at(to)),
    remove: (file) => fs.rmSync(at(file), { recursive: true }),
    holds: (file, text) => eventually(() => expect(read(folder, file)).toContain(text)),
    has: (files) => eventually(() => expect(list(folder)).toEqual(files)),
    says: (text) => eventually(() => expect(command.output).toMatch(text)),
  };
}

test("a change rebuilds only what it affects, at any depth and outside the folder", async () => {
  const folder = folderWith({
    "views/A.pug": "extends _layout",
    "views/B.pug": "extends _layout",
    "views/C.pug": "p c",
    "views/_layout.pug": "include ../shared/nav",
    "shared/nav.pug": "nav\n  include logo.txt",
    "shared/logo.txt": "one",
  });
  const { command, save, holds, says } = await watching(folder);
  save("shared/logo.txt", "two");
  await holds("out/A.js", "two");
  await holds("out/B.js", "two");
  await says(/Rebuilt 2 templates in/);
  save("views/C.pug", "p changed");
  await says(/\n[\d:]{8} Rebuilt views\/C.pug in [\d.]+ m?s\n$/);
  expect(command.stdout).not.toContain("Rebuilt 3");
  command.child.kill("SIGINT");
  expect(await command.exit).toMatchObject({ status: 0, stderr: "" });
});

test("new, renamed and deleted files and folders; only its own outputs go", async () => {
  const folder = folderWith({ "views/A.pug": "p", "views/Bad.pug": BROKEN, "out/Bad.js": "mine" });
  const { save, rename, remove, has } = await watching(folder, "views -o out --no-dts");
  save("views/new/deep/N.pug", "p n");
  await has(["A.js", "Bad.js", "new/deep/N.js"]);
  rename("views/A.pug", "views/Z.pug");
  await has(["Bad.js", "Z.js", "new/deep/N.js"]);
  rename("views/new", "views/old");
  await has(["Bad.js", "Z.js", "old/deep/N.js"]);
  remove("views/Bad.pug");
  remove("views/old");
  await has(["Bad.js", "Z.js"]);
  await eventually(() => expect(fs.existsSync(path.join(folder, "out/old"))).toBe(false));
  remove("views");
  await has(["Bad.js"]);
  save("views/Back.pug", "p");
  await has(["Back.js", "Bad.js"]);
});

test.for(["views", "views/A.pug", "views/*.pug"])(
  "atomic saves, time after time: %s",
  async (input) => {
    const folder = folderWith({ "views/A.pug": "include ../far/_x", "far/_x.pug": "p" });
    const { save, rename, remove, holds } = await watching(folder, `${input} -o out`);
    for (const round of [1, 2, 3]) {
      save("far/_x.tmp", `p far${round}`);
      rename("far/_x.tmp", "far/_x.pug");
      await holds("out/A.js", `far${round}`);
      rename("views/A.pug", "views/A.pug~");
      save("views/A.pug", `include ../far/_x\np own${round}`);
      remove("views/A.pug~");
      await holds("out/A.js", `own${round}`);
    }
  },
);

test("it survives faults, and recovers when a broken or missing include is mended", async () => {
  const folder = folderWith({ "views/A.pug": "include ../not/yet/x", "views/B.pug": "include _b" });
  const { command, save, remove, holds, says } = await watching(folder);
  save("views/_b.pug", "p near");
  await holds("out/B.js", "near");
  await says(/1 still failing/);
  save("not/yet/x.pug", "p found");
  await holds("out/A.js", "found");
  save("not/yet/x.pug", BROKEN);
  await says(/not\/yet\/x.pug:2:\d+: error/);
  expect(read(folder, "out/A.js")).not.toContain("fine");
  save("not/yet/x.pug", "p mended");
  await holds("out/A.js", "mended");
  remove("not");
  await says(/Failed to build[^]*Rebuilt views\/A.pug[^]*Failed to build views\/A.pug/);
  save("not/yet/x.pug", "p back");
  await holds("out/A.js", "back");
  expect(command.output).not.toMatch(STACK_FRAME);
});

test("an output folder inside the source is ignored, and so are loops of links", async () => {
  const folder = folderWith({ "views/A.pug": "p", "shared/S.pug": "p", "one/F.pug": "p" });
  const links = { up: "..", self: ".", lib: "../shared", "F.pug": "../one/F.pug" };
  for (const [name, target] of Object.entries(links))
    fs.symlinkSync(target, `${folder}/views/${name}`);
  const { command, save, holds } = await watching(folder, "views -o views/out --no-dts");
  save("views/out/Stray.pug", "p");
  save("shared/S.pug", "p linked");
  await holds("views/out/lib/S.js", "linked");
  save("one/F.pug", "p edited");
  await holds("views/out/F.js", "edited");
  expect(list(folder, "views/out")).toEqual(["A.js", "F.js", "Stray.pug", "lib/S.js"]);
  expect(command.stderr).toBe("");
});

test("a collision ends when one of the two goes", async () => {
  const folder = folderWith({ "views/A.pug": "p first" });
  const { save, remove, holds, says } = await watching(folder);
  save("views/A.jade", "p second");
  await says(/would both write/);
  remove("views/A.pug");
  await holds("out/A.js", "second");
});

test("a template is built for as long as another imports it", async () => {
  const importer = 'script(setup).\n  import Far from "../lib/Far.pug"\nFar';
  const folder = folderWith({ "views/A.pug": importer });
  const { save, holds, has } = await watching(folder, "views -o out --no-dts");
  for (const word of ["first", "second"]) {
    save("lib/Far.pug", `p ${word}`);
    await holds("out/_external/lib/Far.js", word);
  }
  save("views/A.pug", "p alone");
  await has(["A.js"]);
});

test("it starts on an empty folder, and follows the config", async () => {
  const folder = folderWith({ "views/.keep": "", "package.json": '{ "type": "module" }' });
  const { save, has, says } = await watching(folder);
  save("views/A.pug", "p");
  await has(["A.d.ts", "A.js"]);
  save("pugm.config.js", 'export default { lang: "ts" };');
  await has(["A.ts"]);
  save("pugm.config.js", "export default { dst: false };");
  await says(/Did you mean `dts`/);
  save("pugm.config.js", "export default { dts: false };");
  await has(["A.js"]);
});

test("an output that the user took over stays when its template goes", async () => {
  const folder = folderWith({ "views/A.pug": "p", "views/B.pug": "p" });
  const { save, remove, says } = await watching(folder, "views -o views");
  const edited = `${read(folder, "views/B.js")}export const added = 1;`;
  save("views/A.js", "mine");
  save("views/B.js", edited);
  remove("views/A.pug");
  remove("views/B.pug");
  await says(/Removed/);
  await eventually(() => expect(list(folder, "views")).toEqual(["A.js", "B.js"]));
  expect([read(folder, "views/A.js"), read(folder, "views/B.js")]).toEqual(["mine", edited]);
});

test("removed outputs come back", async () => {
  const manifest = '{ "type": "commonjs" }';
  const folder = folderWith({ "v/A.pug": "p", "v/b/B.pug": "p", "package.json": manifest });
  const { save, remove, has } = await watching(folder, "v -o out --no-dts");
  const all = ["A.js", "b/B.js", "package.json"];
  remove("out");
  await has(all);
  remove("out/b");
  save("v/A.pug", "p saved");
  await has(all);
});

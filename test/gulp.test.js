import { once } from "node:events";
import path from "node:path";
import Vinyl from "vinyl";
import { describe, expect, test } from "vitest";
import plugin from "../gulp-plugin/index.ts";
import { BROKEN, eventually, htmlOf, list, read, STACK_FRAME, start } from "./cli/command.js";
import { appWith, write } from "./support/folder.js";

const HEADS = {
  js: 'const gulp = require("gulp"), pugm = require("pugm/gulp");\nconst { pipeline } = require("node:stream/promises"), rename = require("gulp-rename"), gulpIf = require("gulp-if");',
  mjs: 'import gulp from "gulp";\nimport pugm from "pugm/gulp";\nimport { pipeline } from "node:stream/promises";\nimport rename from "gulp-rename";\nimport gulpIf from "gulp-if";',
};
const SOURCE = 'gulp.src("views/**/*.{pug,jade}")';
const RENAME = 'rename({ dirname: "js" })';
const BUILD = `${SOURCE}.pipe(pugm()).pipe(gulp.dest("out"))`;

describe.for([
  ["gulp", "js"],
  ["gulp", "mjs"],
  ["gulp-4", "js"],
])("%s with gulpfile.%s", ([gulp, kind]) => {
  function run(task, files) {
    const gulpfile = `${HEADS[kind]}\ngulp.task("default", () => ${task});`;
    const folder = appWith(
      { ...files, "package.json": "{}", [`gulpfile.${kind}`]: gulpfile },
      { gulp, "gulp-rename": "gulp-rename", "gulp-if": "gulp-if" },
    );
    const cli = path.join(folder, "node_modules/gulp/bin/gulp.js");
    return Object.assign(start(folder, process.execPath, [cli]), { folder });
  }

  test("modules and declarations come out, run, and follow the config", async () => {
    const { folder, exit } = run(
      `${SOURCE}.pipe(pugm({ outDir: "out/js" })).pipe(gulp.dest("out/js"))`,
      {
        "pugm.config.js": "export default { filters: { up: (text) => text.toUpperCase() } };",
        "lib.js": 'export const word = "lib";',
        "views/a/Page.pug": `extends ../_layout
block body
  script(setup).
    import Chip from "../_Chip.pug"
    import Old from "../Old.jade"
    import { word } from "../../lib.js"
  Chip
  Old(id=word)`,
        "views/_layout.pug": "main\n  block body",
        "views/_Chip.pug": "i\n  :up chip",
        "views/Old.jade": 'a(href="/#{id}")',
      },
    );
    expect(await exit).toMatchObject({ status: 0, stderr: "" });
    const outputs = ["Old", "_Chip", "a/Page"].flatMap((stem) => [`${stem}.d.ts`, `${stem}.js`]);
    expect(list(folder, "out/js")).toEqual(outputs);
    expect(await htmlOf(folder, "out/js/a/Page.js")).toBe(
      '<main><i>CHIP</i><a href="/lib"></a></main>',
    );
  });

  test("source maps go through src() and dest()", async () => {
    const task = `gulp.src("views/**/*.pug", { sourcemaps: true }).pipe(pugm()).pipe(gulp.dest("out", { sourcemaps: "." }))`;
    const { folder, exit } = run(task, {
      "views/a/B.pug": "p= a\ninclude ../_c",
      "views/_c.pug": "i= c",
    });
    await exit;
    expect(list(folder)).toEqual(["a/B.d.ts", "a/B.js", "a/B.js.map"]);
    const map = JSON.parse(read(folder, "out/a/B.js.map"));
    expect([map.file, map.sources.sort()]).toEqual(["a/B.js", ["_c.pug", "a/B.pug"]]);
    expect(read(folder, "out/a/B.js")).toContain("sourceMappingURL=B.js.map");
  });

  test("every encoding gives the same module", async () => {
    const text = "p café\n";
    const { folder, exit } = run(BUILD, {
      "views/1/É t.pug": `\uFEFF${text}`,
      "views/2/É t.pug": Buffer.from(`\uFEFF${text}`, "utf16le"),
      "views/3/É t.pug": Buffer.from(text, "latin1"),
    });
    expect((await exit).stderr).toMatch(/3\/É t.pug.*warning/);
    expect(new Set([1, 2, 3].map((n) => read(folder, `out/${n}/É t.js`))).size).toBe(1);
  });

  const many = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`views/M${n}.pug`, "p"]));
  const faulty = { ...many, "views/A.pug": BROKEN, "views/Z.pug": "include nothing" };

  test.for([
    ["pipe", BUILD, 80],
    [
      "a handler",
      `${SOURCE}.pipe(pugm()).on("error", (e) => console.error(String(e))).pipe(gulp.dest("out"))`,
      80,
    ],
    ["pipeline", `pipeline(${SOURCE}, pugm(), gulp.dest("out"))`, 80],
    ["gulp-rename", `${SOURCE}.pipe(pugm()).pipe(${RENAME}).pipe(gulp.dest("out"))`, 80],
    ["gulp-if", `${SOURCE}.pipe(gulpIf(/pug$/, pugm())).pipe(gulp.dest("out"))`, 80],
    ["all three", `pipeline(${SOURCE}, gulpIf(/pug$/, pugm()), ${RENAME}, gulp.dest("out"))`, 80],
  ])("with %s, every fault is reported", async ([style, task, outputs]) => {
    const { folder, exit } = run(task, faulty);
    const { status, output } = await exit;
    expect(output).toMatch(/in plugin ".*pugm/);
    expect(output).toMatch(/views\/A.pug:2:\d+: error/);
    expect(output).toMatch(/views\/Z.pug:1:\d+: error/);
    expect(output).not.toMatch(STACK_FRAME);
    expect(status).toBe(style === "a handler" ? 0 : 1);
    expect(list(folder).filter((file) => read(folder, `out/${file}`))).toHaveLength(outputs);
  });

  test("under gulp.watch, the next save rebuilds after an error", async () => {
    const task = `new Promise(() => gulp.watch("views", () => ${BUILD}).on("ready", () => console.log("ready")))`;
    const command = run(task, { "views/A.pug": "include _b", "views/_b.pug": "p" });
    const { folder } = command;
    await eventually(() => expect(command.output).toContain("ready"));
    for (const round of [1, 2]) {
      write(folder, { "views/_b.pug": `${"\n".repeat(round)}${BROKEN}` });
      await eventually(() => expect(command.output).toContain(`_b.pug:${round + 2}:`));
      write(folder, { "views/_b.pug": `p mended${round}` });
      await eventually(() => expect(read(folder, "out/A.js")).toContain(`mended${round}`));
    }
  });
});

describe("the stream", () => {
  const vinyl = (base, name, contents) =>
    new Vinyl({ base, path: path.join(base, name), contents });
  const through = (stream, ...files) => {
    for (const file of files) stream.write(file);
    return stream.end().toArray();
  };

  test("options can come from the file; dependencies are exposed; other files pass", async () => {
    const folder = appWith({ "_b.pug": "p" });
    const stream = plugin((file) => (file.stem === "T" ? { lang: "ts" } : { dts: false }));
    const files = await through(
      stream,
      vinyl(folder, "T.pug", Buffer.from("include _b")),
      vinyl(folder, "J.pug", Buffer.from("p")),
      vinyl(folder, "folder", null),
      vinyl(folder, "main.css", Buffer.from("p {}")),
    );
    expect(files.map((file) => file.relative)).toEqual(["T.ts", "J.js", "folder", "main.css"]);
    expect(files[0].dependencies).toEqual([path.join(folder, "_b.pug")]);
    expect(files[1].sourceMap).toBeUndefined();
  });

  test("a fault is a PluginError with the place in the included file", async () => {
    const folder = appWith({ "_b.pug": BROKEN });
    const stream = plugin();
    stream.write(vinyl(folder, "A.pug", Buffer.from("include _b")));
    const [error] = await once(stream, "error");
    const fileName = path.join(folder, "_b.pug");
    expect(error).toMatchObject({
      plugin: "pugm",
      fileName,
      lineNumber: 2,
      dependencies: [fileName],
    });
  });

  test("streams, collisions and unknown options are refused", async () => {
    const file = (name, contents = Buffer.from("p")) => vinyl("/views", name, contents);
    await expect(through(plugin(), file("A.pug", plugin()))).rejects.toThrow("Streaming is not");
    await expect(through(plugin(), file("A.pug"), file("A.jade"))).rejects.toThrow("both write");
    await expect(through(plugin({ outdir: "o" }), file("A.pug"))).rejects.toThrow("mean `outDir`");
  });
});

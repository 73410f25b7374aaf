// `pugm check` resolves a project as the user's TypeScript does.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { pugm } from "../cli/command.js";
import { project } from "../support/folder.js";
import { errorsIn, marksIn, placeOf, projectWith, VERSIONS, withSetup } from "./project.js";

const json = JSON.stringify;
const OPTIONS = {
  strict: true,
  module: "preserve",
  target: "es2022",
  skipLibCheck: true,
  types: [],
};
const tsconfig = (options, rest) => json({ compilerOptions: { ...OPTIONS, ...options }, ...rest });
const card = (markup) => withSetup("interface Attrs { title: string }", markup);
const wrongCall = (from) =>
  `import m from "mithril";\nimport Card from "${from}";\nm(Card, { «title: 1 });\n`;

async function expectMarks(files, folder, args) {
  expect((await errorsIn(folder, args)).map(placeOf).sort()).toEqual(marksIn(files).sort());
}

describe.for(VERSIONS)("%s", { timeout: 120_000 }, (version) => {
  test("each project of a solution is checked, and a template by the one that holds it", async () => {
    const files = {
      "tsconfig.json": json({
        files: [],
        references: [{ path: "./node.json" }, { path: "./app.json" }],
      }),
      "node.json": tsconfig({ lib: ["es2022"] }, { include: ["build.ts"] }),
      "app.json": tsconfig(
        { composite: true, rootDir: "src", outDir: "out" },
        { include: ["src/**/*.ts"], references: [{ path: "./lib" }] },
      ),
      "lib/tsconfig.json": tsconfig({ composite: true, outDir: "out" }),
      "lib/unbuilt.ts": "export const one = 1;\n",
      "build.ts": "export const «port: number = '80';\n",
      "src/Card.pug": card("p= document.title + title.«nope"),
      "src/main.ts": `${wrongCall("./Card.pug")}export { one } from "../lib/unbuilt";\n`,
      "other/tsconfig.json": tsconfig({ strict: false }),
      "other/Lax.pug": withSetup("interface Attrs { user?: { id: 1 } }", "p= user.id + user.«no"),
    };
    await expectMarks(files, projectWith(files, version), ".");
  });

  test("templates are found through links, exports, aliases and conditions", async () => {
    const imports = {
      "#env": { node: "./src/node.ts", browser: "./src/web.ts" },
      "#ui/*": "./src/*",
    };
    const files = {
      "app/package.json": json({ type: "module", imports }),
      "node_modules/base/package.json": json({ name: "base", tsconfig: "./strict.json" }),
      "node_modules/base/strict.json": tsconfig({ outDir: "${configDir}/out" }),
      "app/tsconfig.json": json({
        extends: "base",
        compilerOptions: {
          types: ["./env.d.ts", "pugm/client"],
          customConditions: ["browser"],
          rootDir: ".",
          paths: { "@shared/*": ["../shared/*"] },
        },
      }),
      "app/env.d.ts": "declare const VERSION: string;\n",
      "app/out/old.ts": "export const stale: number = '';\n",
      "app/src/node.ts": "export const place = 1;\n",
      "app/src/web.ts": "export const place = 'web';\n",
      "app/src/Card.pug": withSetup(
        'import { place } from "#env"\ninterface Attrs { title: string }\nconst v = VERSION',
        "p= place.trim() + v",
      ),
      "app/src/linked.ts": wrongCall("ui/Card.pug"),
      "app/src/aliased.ts": wrongCall("@shared/Card.pug"),
      "app/src/imported.ts": wrongCall("#ui/Card.pug"),
      "app/src/installed.ts": wrongCall("kit/Card.pug"),
      "node_modules/kit/Card.pug": card("p= title.theAuthorsMistake"),
      "shared/Card.pug": card("p= title.«a"),
      "packages/ui/package.json": json({ name: "ui", exports: { "./*.pug": "./views/*.pug" } }),
      "packages/ui/views/Card.pug": card("p= title.«b"),
    };
    const folder = projectWith(files, version);
    fs.symlinkSync(
      path.join(folder, "packages/ui"),
      path.join(folder, "node_modules/ui"),
      "junction",
    );
    await expectMarks(files, folder, "app");
  });
});

test("a content mapper for templates stands down", async () => {
  const contentMappers = [{ package: "pugm", extensions: [".pug"] }];
  const files = {
    "base.json": tsconfig({}, { contentMappers }),
    "tsconfig.json": json({ extends: "./base.json" }),
    "Card.pug": card("p= title.«nope"),
    "main.ts": wrongCall("./Card.pug"),
  };
  await expectMarks(files, projectWith(files));
});

test("no fault of a script or an option keeps the templates from being checked", async () => {
  const files = {
    "tsconfig.json": `{ "compilerOptions": { "noCheck": true, "module": "preserve", «"strickt": true } }`,
    "Card.pug": card("p= title.«nope"),
    "main.ts": "// é\r\nconst a = «;\r\n",
  };
  await expectMarks(files, projectWith(files));
});

test("scripts get the errors of their declarations, and templates do not", async () => {
  const files = {
    "tsconfig.json": tsconfig({ declaration: true, isolatedDeclarations: true }),
    "Card.pug": withSetup("export const now = Date.now()", "p= now"),
    "main.ts": "export const «now = Date.now();\n",
  };
  await expectMarks(files, projectWith(files));
});

test("a tsconfig that is no JSON is refused at its place", async () => {
  const folder = projectWith({ "Card.pug": "p", "tsconfig.json": '{\n  "files": []\n  "a": 1 }' });
  const { status, stderr } = await pugm(folder, "check .");
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/tsconfig\.json:3:3.*comma expected/s),
  ]);
});

describe.for(VERSIONS)("plain JavaScript projects under %s", { timeout: 120_000 }, (version) => {
  test("with no tsconfig, a Vite project has Vite's types, after its own", async () => {
    const files = {
      "vite.config.js": "export default {};",
      "env.d.ts": 'declare module "*.svg" { const size: number; export default size }',
      "A.pug": withSetup(
        'import url from "./a.png"\nimport size from "./a.svg"',
        "img(src=url.trim() alt=import.meta.env.MODE.trim() width=size.toFixed())\np= url.«nope",
      ),
    };
    await expectMarks(files, projectWith(files, version, { vite: "vite" }));
  });

  test("an imported style sheet needs no types", async () => {
    const files = { "a.css": "", "A.pug": withSetup('import "./a.css"\nimport "kit/b.scss"', "p") };
    await expectMarks(files, projectWith(files, version));
  });

  test("a script that the tsconfig does not read gets the option that would", async () => {
    const files = {
      "tsconfig.json": tsconfig({}),
      "main.ts": "",
      "store.js": "export const a = 1;",
      "A.pug": withSetup('import { a } from "./store.js"', "p= a"),
    };
    expect(await errorsIn(projectWith(files, version))).toMatchObject([
      { message: expect.stringMatching(/^'.\/store.js' is JavaScript.*"allowJs": true/) },
    ]);
  });
});

test("an imported style sheet must exist", async () => {
  const files = { "A.pug": withSetup('import «"./a.css"', "p") };
  await expectMarks(files, projectWith(files));
});

test("the examples in JavaScript pass", { timeout: 120_000 }, async () => {
  expect(await errorsIn(path.join(project, "examples"), "hello islands server shared")).toEqual([]);
});

import { expect, test } from "vitest";
import { appWith } from "../support/folder.js";
import { bin, start } from "./command.js";

const gulpfile = `import gulp from "gulp";
import pugm from "pugm/gulp";
export default () => gulp.src("views/*.pug").pipe(pugm()).pipe(gulp.dest("out"));`;
const viteBuild = `import { build } from "vite";
import pugm from "pugm/vite";
await build({ plugins: [pugm()], build: { rollupOptions: { input: "views/A.pug" } } });`;

test.for([
  ["the command", [bin, "compile", "views", "-o", "out"]],
  ["pugm check", [bin, "check", "views"]],
  ["the loader", ["--import", "pugm/register", "main.js"]],
  ["Gulp", ["node_modules/gulp/bin/gulp.js"]],
  ["Vite", ["build.js"]],
])("%s prints all of a file's errors", async ([, args]) => {
  const folder = appWith(
    {
      "views/A.pug": "p= a +\np.w-1/2\ninclude gone\n",
      "main.js": 'import "./views/A.pug";',
      "gulpfile.js": gulpfile,
      "build.js": viteBuild,
    },
    { gulp: "gulp", vite: "vite", typescript: "typescript" },
  );
  const { status, output } = await start(folder, process.execPath, args).exit;
  expect(status).toBe(1);
  expect(output).toMatch(/invalid-expression.*invalid-class.*include-not-found/s);
});

import { expect, test } from "vitest";
import { folderWith, project } from "../support/folder.js";
import { BROKEN, list, pugm, read, STACK_FRAME } from "./command.js";

const files = { "views/A.pug": "p a", "views/B.pug": "p b" };

test.for([
  ["", "pugm compile"],
  ["complie views", "Did you mean `pugm compile`?"],
  ["views -o out", "Unknown command views."],
  ["compile", "Name the files or folders"],
  ["compile views", "Name an output folder"],
  ["compile views/A.pug views/B.pug", "Name an output folder"],
  ["compile views/A.pug -w", "Watching needs an output folder"],
  ["compile views -o", "-o needs a value"],
  ["compile views -o out --sourcemap", "Did you mean --source-map?"],
  ["compile views -o out --no-directive", "Did you mean --no-directives?"],
  ["compile views -o out --lang coffee", '--lang takes one of "js", "ts", not "coffee"'],
  ["compile view -o out", "Did you mean views?"],
  ["compile views/A -o out", "Did you mean views/A.pug?"],
  ["compile views/*.jade -o out", "No template matches `views/*.jade`"],
  ["compile views -o out/all.js", "can hold only one template"],
  ["compile views/A.pug -o out/A.js --lang ts", "does not suit"],
  ["compile - views -o out", "not both"],
  ["compile - -o out", "stdin has no name"],
  ["compile views -o out -c nowhere.js", "no such config file"],
  ["render", "Name the template"],
  ["render a b c", "one data file at most"],
  ["check --format xml", "--format takes one of"],
])("`pugm %s` is a wrong call", async ([args, message]) => {
  const folder = folderWith(files);
  const { status, stdout, stderr } = await pugm(folder, args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(STACK_FRAME);
  expect([status, stdout, list(folder)]).toEqual([2, "", []]);
});

test("--version and --help answer on stdout", async () => {
  const { version } = JSON.parse(read(project, "package.json"));
  expect(await pugm(project, "--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
  const help = await pugm(project, "compile --help");
  expect(help).toMatchObject({ status: 0, stderr: "" });
  for (const flag of ["--out", "--watch", "--source-map", "--no-dts", "--no-directives"]) {
    expect(help.stdout).toContain(flag);
  }
});

test("colour shows only where it is wanted", async () => {
  const folder = folderWith({ "A.pug": BROKEN });
  expect((await pugm(folder, "compile A.pug")).stderr).not.toContain("\x1b");
  const forced = await pugm(folder, "compile A.pug", { env: { FORCE_COLOR: "1" } });
  expect(forced.stderr).toContain("\x1b[31merror:\x1b[39m");
});

test("the bundle carries the licences of what it holds", () => {
  const licences = read(project, "dist/cli/LICENSES.txt").split(/\n-{80}\n\n/);
  for (const name of ["yargs", "pug-lexer", "@babel/parser"]) {
    expect(licences.find((text) => text.startsWith(`${name} `))).toContain("Permission is hereby");
  }
});

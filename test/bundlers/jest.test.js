import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { start } from "../cli/command.js";
import { appWith, project, write } from "../support/folder.js";

const JEST = path.join(project, "node_modules/jest/bin/jest.js");

const config = {
  testEnvironment: path.join(project, "node_modules/jest-environment-jsdom"),
  transform: { "\\.(pug|jade)$": "pugm/jest" },
  moduleNameMapper: { "^@/(.*)$": "<rootDir>/views/$1" },
  cacheDirectory: "<rootDir>/cache",
  watchman: false,
};

const FILES = {
  "package.json": JSON.stringify({ jest: config }),
  "views/Form.pug": `script(setup).
  import Mark from "./Mark.pug"
input(data-bind="name")
img(src=require("./logo.png"))
include @/_greeting
Mark
style(scoped lang="scss").
  input { top: 0 }`,
  "views/Mark.pug": "i= fails ? missing.field : '!'",
  "views/_greeting.pug": "p Hello, #{name}",
  "views/logo.png": "",
  "form.test.js": `
    const m = require("mithril");
    const { mount } = require("pugm/runtime");
    const { renderToString } = require("pugm/server");
    const Form = require("./views/Form.pug").default;
    const Mark = require("./views/Mark.pug").default;

    test("binds", async () => {
      mount(document.body, Form, { model: { name: "" } });
      const input = document.querySelector("input");
      input.value = "Ada";
      input.dispatchEvent(new Event("input"));
      m.redraw.sync();
      expect(document.querySelector("img").getAttribute("src")).toBe("./logo.png");
      expect(await renderToString(Mark)).toBe("<i>!</i>");
      expect(document.body.textContent).toBe("Hello, Ada!");
    });

    test("maps", async () => {
      const error = await renderToString(Mark, { fails: true }).catch((error) => error);
      expect(error.stack).toContain("Mark.pug:1:");
    });`,
};

test("Jest loads templates and the helpers, and its cache sees an edit to an include", async () => {
  const app = appWith(FILES);
  const jest = () => start(app, process.execPath, [JEST]).exit;
  const first = await jest();
  expect(first.output).toContain("2 passed");
  expect(first.status).toBe(0);

  write(app, { "views/_greeting.pug": "p Bye, #{name}" });
  expect((await jest()).output).toContain('Received: "Bye, Ada!"');

  write(app, { "views/_greeting.pug": "p\np= 1 +* 2" });
  expect((await jest()).output).toContain("_greeting.pug:2:7: error:");
});

const read = (file) => fs.readFileSync(path.join(project, file), "utf8");
const sample = (name) =>
  new RegExp(`^// ${name}\n[^]*?(?=^\`{3})`, "m").exec(read("docs/bundlers.md"))[0];
const PLUGIN = "@babel/plugin-transform-modules-commonjs";
const ESM_CONFIG = {
  testEnvironment: "jsdom",
  transform: config.transform,
  extensionsToTreatAsEsm: [".pug", ".jade"],
};

test.each([
  ["as it is", sample("jest.config.cjs"), []],
  [
    "in ES module mode",
    `module.exports = ${JSON.stringify(ESM_CONFIG)}`,
    ["--experimental-vm-modules"],
  ],
])("the recipe of the manual runs %s", async (_, text, flags) => {
  const files = {
    "jest.config.cjs": text,
    "greeting.test.js": sample("greeting.test.js"),
    "Greeting.pug": read("examples/hello/views/Greeting.pug"),
  };
  const app = appWith(files, { [PLUGIN]: PLUGIN });
  const args = [...flags, JEST, "--no-watchman", "--cacheDirectory=cache"];
  expect((await start(app, process.execPath, args).exit).output).toContain("1 passed");
});

import { execFileSync } from "node:child_process";
import path from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { appWith } from "../support/folder.js";

const PROJECT = {
  "package.json": "{}",
  "build.js": `
    const fs = require("fs");
    const { generateMithrilJS } = require("pugm/mithrilier");
    fs.writeFileSync("Person.js", generateMithrilJS(fs.readFileSync("Person.jade", "utf8")));
    // A server may load the view too.
    console.log(typeof require("./Person.js").mount);`,
  "Person.jade": `
input(data-bind="draft")
a(data-tap="add") Add
ul(data-each="emails"): li(data-value="$item")`,
  "main.js": `
    const context = {
      emit(name, event, viewName, modelName, element, ctrl) {
        if (name === "add") ctrl.addToEmails(ctrl[modelName].draft);
      },
    };
    const model = { dataModel: { draft: "", emails: ["a"] }, validation: {} };
    require("./Person.js").mount(model, context, "Person", "User", document.body);`,
};

describeInBrowser("a CommonJS project", (newPage) => {
  test("builds with require(), bundles, and runs", async () => {
    const cwd = appWith(PROJECT);
    expect(execFileSync(process.execPath, ["build.js"], { cwd, encoding: "utf8" })).toBe(
      "function\n",
    );
    const entryPoints = [path.join(cwd, "main.js")];
    const { outputFiles } = await build({ entryPoints, bundle: true, write: false });
    const page = await newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    await page.fill("input", "b");
    await page.click("a");
    await expect
      .poll(() => page.locator("li").allTextContents(), { timeout: 60_000 })
      .toEqual(["a", "b"]);
  });
});

import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { describeInBrowsers } from "../support/browsers.js";
import { project } from "../support/folder.js";
import { click, control, expectText, expectTexts, fill, overflowOnPhone } from "./page.js";
import { serverFor } from "./start.js";

const folder = path.join(project, "examples/tracker");

describe("the tracker example", () => {
  const local = ["--host", "127.0.0.1", "--port", "0"];
  const server = serverFor(
    "node_modules/vite/bin/vite.js",
    "examples/tracker",
    "--force",
    ...local,
  );

  test("it passes pugm check, with no m() and no any", async () => {
    const command = [path.join(project, "bin/pugm.js"), "check", "--json", "src"];
    const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: folder });
    expect(JSON.parse(stdout)).toEqual([]);
    const files = globSync("{src,server}/**", { cwd: folder, absolute: true });
    const forbidden = /\bm\(|(:|<|\bas) ?any\b|@ts-/;
    expect(files.length).toBeGreaterThan(20);
    expect(files.filter((file) => forbidden.test(fs.readFileSync(file, "utf8")))).toEqual([]);
  });

  test.each(["{", "[]", '{"title":["A list"],"priority":"Low","isOpen":true}'])(
    "its server refuses %s",
    async (body) => {
      const { status } = await fetch(`${server.url}api/issues`, { method: "POST", body });
      expect(status).toBe(422);
    },
  );

  describeInBrowsers("its pages", (newPage) => {
    test("an issue is refused, added, sorted, edited and deleted", async () => {
      const page = await newPage();
      const titles = () => expectTexts(page, "td b");
      await page.evaluateOnNewDocument(() => {
        window.seen = new Set();
        const note = () => {
          for (const name of ["loading", "leaving"])
            if (document.querySelector(`main .${name}`)) window.seen.add(name);
        };
        const changes = { subtree: true, childList: true, attributes: true };
        new MutationObserver(note).observe(document, changes);
      });
      await page.goto(server.url);
      await titles().toHaveLength(7);

      await click(page, "New issue");
      await page.waitForSelector("dialog:modal #title:focus");
      await page.keyboard.press("Enter");
      await expectText(page, "#title-error").toBe("Give the issue a title.");
      await page.keyboard.press("Escape");
      await page.waitForSelector("form", { hidden: true });

      await click(page, "New issue");
      await page.waitForSelector("dialog:modal #title:focus");
      await expectText(page, "#title-error").toBe("");
      await page.keyboard.type(" add a dark theme ");
      await expectText(page, "#title-error").toBe("Another issue has this title.");
      await page.select("#assignee", "Ada");
      await page.keyboard.type("<b> \n");
      await expectText(page, "#assignee-error").toBe("Ada has 3 open issues already.");
      await page.waitForSelector("#assignee[aria-invalid]:focus");
      await page.keyboard.press("ArrowDown");
      await expectText(page, "#assignee-error").toBe("");
      await click(page, "Save");
      await titles().toContain("add a dark theme <b>");
      await expectText(page, ".toasts").toMatch(/Issue \d+ was added/);
      expect(await page.$eval("tr:last-child b", (b) => b.textContent)).toBe(
        "add a dark theme <b>",
      );

      await page.click("th button");
      await expectText(page, "td b").toBe("Add a dark theme");
      await page.click("th button");
      await expectText(page, "td b").toBe("Uploads lose their names");
      await (await control(page, "Search")).type(" theme <");
      await titles().toEqual(["add a dark theme <b>"]);

      await page.click("td b");
      await click(page, "Edit");
      await fill(page, "dialog:modal #title", "Mend the login\n");
      await expectText(page, "h1").toMatch(/^Mend the login #\d+/);
      const address = page.url();
      await click(page, "All issues");
      await titles().toContain("Mend the login");
      await page.evaluate(() => window.seen.delete("leaving"));
      await click(page, "Delete Mend the login");
      await titles().toHaveLength(7);
      expect(await page.evaluate(() => [...window.seen])).toEqual(["loading", "leaving"]);
      expect(await overflowOnPhone(page)).toBe(0);

      await page.goto(address);
      await expectText(page, "[role=alert] p").toMatch(/^There is no issue \d+/);
      expect(server.output).not.toMatch(/warning|error/i);
    });
  });
});

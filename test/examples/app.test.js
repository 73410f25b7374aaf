import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { describeInBrowsers } from "../support/browsers.js";
import { project } from "../support/folder.js";
import {
  click,
  control,
  expectText,
  expectTexts,
  fill,
  overflowOnPhone,
  propertyOf,
} from "./page.js";
import { serverFor } from "./start.js";

const VITE = "node_modules/vite/bin/vite.js";
const LOCAL = ["--host", "127.0.0.1", "--port", "0"];
const env = { ...process.env, NODE_ENV: undefined };
const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: project, env });
const tasks = (page) => expectTexts(page, ".todo span");
const heading = (page) => expectText(page, "h1");
const hashOf = (page) => page.evaluate(() => location.hash);
const startEditing = (page, task) => page.locator(`.todo ::-p-text(${task})`).click({ count: 2 });

async function editTasks(page) {
  await (await control(page, "New task")).type("Water <b>it</b>\n");
  await tasks(page).toContain("Water <b>it</b>");
  expect(await propertyOf(page, "New task", "value")).toBe("");

  await startEditing(page, "Mend the gate");
  await page.waitForSelector(".edit:focus");
  await page.keyboard.press("End");
  await page.keyboard.type(" today\n");
  await tasks(page).toContain("Mend the gate today");
  await startEditing(page, "Bake rye bread");
  await fill(page, ".edit:focus", "Never mind");
  await page.keyboard.press("Escape");
  await tasks(page).toContain("Bake rye bread");
  await click(page, "Delete Water");
  await tasks(page).toEqual(["Repot the fig", "Mend the gate today", "Bake rye bread"]);

  await click(page, "Bake rye bread");
  await expectText(page, "main").toContain("2 of 3 done");
  await click(page, "Clear done");
  await tasks(page).toEqual(["Mend the gate today"]);
  await click(page, "Mark all as done");
  await expectText(page, "nav [aria-current] small").toBe("0");
}

describe("the app example", () => {
  const server = serverFor(VITE, "examples/app", "--force", ...LOCAL);
  let outDir;
  let built;
  beforeAll(async () => {
    outDir = fs.mkdtempSync(path.join(os.tmpdir(), "pugm-"));
    await node(VITE, "build", "examples/app", "--outDir", outDir);
    const { preview } = await import("vite");
    built = await preview({
      configFile: false,
      root: path.join(project, "examples/app"),
      build: { outDir },
      preview: { host: "127.0.0.1", port: 0 },
    });
  });
  afterAll(async () => {
    await built?.close();
    fs.rmSync(outDir, { recursive: true, force: true });
  });

  describeInBrowsers("its pages", (newPage) => {
    async function open(route, url = server.url) {
      const page = await newPage();
      await page.goto(`${url}#!${route}`);
      return page;
    }

    test("tasks are added, edited, ticked and removed", async () => {
      await editTasks(await open("/lists/home"));
    });

    test("pages change inside one layout, and Link takes params, selector and disabled", async () => {
      const page = await open("/");
      await click(page, "Ship it");
      await expectText(page, "main").not.toContain("Ship it");
      const nav = await page.$("nav");
      await click(page, "Open Launch");
      await heading(page).toBe("Launch");
      await expectText(page, ".left").toBe("1 left");
      expect(await propertyOf(page, "Previous list", "disabled")).toBe(true);

      await (await control(page, "New task")).type("Only for Launch");
      await click(page, "Next list");
      await heading(page).toBe("Home");
      expect(await hashOf(page)).toBe("#!/lists/home");
      expect(await propertyOf(page, "New task", "value")).toBe("");
      expect(await nav.evaluate((element) => element.isConnected)).toBe(true);
    });

    test("a filter replaces the entry in the history", async () => {
      const page = await open("/");
      await click(page, "Open Home");
      await page.locator(".tabs ::-p-text(done)").click();
      await tasks(page).toEqual(["Repot the fig"]);
      expect(await hashOf(page)).toBe("#!/lists/home?show=done");
      await expectText(page, '.tabs [aria-current="true"]').toMatch(/^done$/i);
      await page.evaluate(() => history.back());
      await heading(page).toBe("Overview");
    });

    test("the progress page is fetched when it is opened", async () => {
      const page = await open("/");
      const isFetched = () =>
        page.evaluate(() =>
          performance
            .getEntriesByType("resource")
            .some(({ name }) => name.includes("Progress.pug")),
        );
      await heading(page).toBe("Overview");
      expect(await isFetched()).toBe(false);
      await page.locator("nav ::-p-text(Progress)").click();
      await heading(page).toBe("Progress");
      expect(await isFetched()).toBe(true);
      expect(await page.$$eval("progress", (all) => all.map((bar) => bar.value))).toEqual([
        3, 1, 1,
      ]);
    });

    test.each(["/lists/none", "/no/where"])("%s is not found", async (route) => {
      const page = await open(route);
      await expectText(page, "code").toBe(route);
      await click(page, "Go to the overview");
      await heading(page).toBe("Overview");
    });

    test("it fits a phone, and compiles with no warning", async () => {
      const page = await open("/lists/launch");
      await heading(page).toBe("Launch");
      expect(await overflowOnPhone(page)).toBe(0);
      expect(server.output).not.toMatch(/warning|error/i);
    });

    test("the production build works the same", async () => {
      const page = await open("/lists/home", built.resolvedUrls.local[0]);
      await editTasks(page);
      await page.locator("nav ::-p-text(Progress)").click();
      await heading(page).toBe("Progress");
    });
  });
});

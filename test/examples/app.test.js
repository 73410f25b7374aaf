import { execFile } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { folderWith, project } from "../support/folder.js";
import { eventually } from "../vite/support.js";
import { overflowOnPhone, serverFor } from "./start.js";

const VITE = "node_modules/vite/bin/vite.js";
const env = { ...process.env, NODE_ENV: undefined };
const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: project, env });
const tasks = (page) => page.locator(".todo span").allInnerTexts();
const heading = (page) => eventually(() => page.innerText("h1"));
const hashOf = (page) => new URL(page.url()).hash;

async function editTasks(page) {
  await page.getByLabel("New task").pressSequentially("Water <b>it</b>");
  await page.keyboard.press("Enter");
  await eventually(() => tasks(page)).toContain("Water <b>it</b>");
  expect(await page.getByLabel("New task").inputValue()).toBe("");

  await page.dblclick("text=Mend the gate");
  await page.waitForSelector(".edit:focus");
  await page.keyboard.press("End");
  await page.keyboard.type(" today\n");
  await page.dblclick("text=Bake rye bread");
  await page.locator(".edit:focus").fill("Never mind");
  await page.keyboard.press("Escape");
  await page.getByLabel("Delete Water").click();
  const wanted = ["Repot the fig", "Mend the gate today", "Bake rye bread"];
  await eventually(() => tasks(page)).toEqual(wanted);

  await page.getByRole("checkbox", { name: "Bake rye bread" }).check();
  await page.waitForSelector("text=2 of 3 done");
  await page.click("text=Clear done");
  await eventually(() => tasks(page)).toEqual(["Mend the gate today"]);
  await page.getByLabel("Mark all as done").check();
  await eventually(() => page.innerText("nav [aria-current] small")).toBe("0");
}

describeInBrowser("the app example", (newPage) => {
  const server = serverFor(VITE, "examples/app", "--force", "--host", "127.0.0.1", "--port", "0");

  async function open(route) {
    const page = await newPage();
    await page.goto(`${server.url}#!${route}`);
    return page;
  }

  test("tasks are added, edited, ticked and removed", async () => {
    await editTasks(await open("/lists/home"));
  });

  test("pages change inside one layout, and Link takes params, selector and disabled", async () => {
    const page = await open("/");
    await page.getByLabel("Ship it").click();
    await page.waitForSelector("text=Ship it", { state: "detached" });
    const nav = await page.$("nav");
    await page.click("text=Open Launch");
    await heading(page).toBe("Launch");
    expect(await page.innerText(".left")).toBe("1 left");
    expect(await page.getByRole("button", { name: "Previous list" }).isDisabled()).toBe(true);

    await page.getByLabel("New task").fill("Only for Launch");
    await page.getByRole("button", { name: "Next list" }).click();
    await heading(page).toBe("Home");
    expect(hashOf(page)).toBe("#!/lists/home");
    expect(await page.getByLabel("New task").inputValue()).toBe("");
    expect(await nav.evaluate((element) => element.isConnected)).toBe(true);
  });

  test("a filter replaces the entry in the history", async () => {
    const page = await open("/");
    await page.click("text=Open Home");
    await page.click(".tabs >> text=done");
    await eventually(() => tasks(page)).toEqual(["Repot the fig"]);
    expect(hashOf(page)).toBe("#!/lists/home?show=done");
    expect(await page.textContent('.tabs [aria-current="true"]')).toBe("done");
    await page.goBack();
    await heading(page).toBe("Overview");
  });

  test("the progress page is fetched when it is opened", async () => {
    const page = await open("/");
    await heading(page).toBe("Overview");
    const fetched = page.waitForRequest(/Progress\.pug/);
    await page.click("nav >> text=Progress");
    await fetched;
    await heading(page).toBe("Progress");
    expect(await page.$$eval("progress", (all) => all.map((bar) => bar.value))).toEqual([3, 1, 1]);
  });

  test.each(["/lists/none", "/no/where"])("%s is not found", async (route) => {
    const page = await open(route);
    expect(await page.innerText("code")).toBe(route);
    await page.click("text=Go to the overview");
    await heading(page).toBe("Overview");
  });

  test("it fits a phone, and compiles with no warning", async () => {
    const page = await open("/lists/launch");
    await heading(page).toBe("Launch");
    expect(await overflowOnPhone(page)).toBe(0);
    expect(server.output).not.toMatch(/warning|error/i);
  });

  test("the production build works the same", async () => {
    const outDir = folderWith();
    await node(VITE, "build", "examples/app", "--outDir", outDir);
    const { preview } = await import("vite");
    const built = await preview({
      configFile: false,
      root: path.join(project, "examples/app"),
      build: { outDir },
      preview: { host: "127.0.0.1", port: 0 },
    });
    onTestFinished(() => built.close());
    const page = await newPage();
    await page.goto(`${built.resolvedUrls.local[0]}#!/lists/home`);
    await editTasks(page);
    await page.click("nav >> text=Progress");
    await heading(page).toBe("Progress");
  });
});

import { expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { eventually } from "../vite/support.js";
import { overflowOnPhone, serverFor } from "./start.js";

describeInBrowser("the islands example", (newPage) => {
  const server = serverFor("node_modules/gulp/bin/gulp.js", "--cwd", "examples/islands");

  async function open() {
    const page = await newPage();
    await page.goto(server.url);
    const errors = () => eventually(() => page.locator(".error").allInnerTexts());
    return { page, errors, ticket: () => eventually(() => page.innerText(".ticket")) };
  }

  test("the ticket follows the form, and its reset", async () => {
    const { page, ticket } = await open();
    await page.getByLabel("Name").pressSequentially("A <reader>");
    await page.getByLabel("Seats").fill("3");
    await page.getByLabel("Patron").check();
    await page.getByLabel("Woodcut").check();
    await ticket().toMatch(/A <reader>.*Patron.*3.*Woodcut.*€450/s);
    await page.click("text=Start again");
    await ticket().toMatch(/Your name.*Weekend.*1.*None.*€70/s);
    expect(await overflowOnPhone(page)).toBe(0);
    expect(server.output).not.toMatch(/warning/i);
  });

  test("errors show for edited fields, then for all, and a valid form is sent", async () => {
    const { page, errors } = await open();
    await page.fill("[name=email]", "you@");
    await errors().toEqual(["Give an address such as you@example.org."]);
    expect(await page.getAttribute("[name=email]", "aria-invalid")).toBe("true");
    for (const name of ["Woodcut", "Marbling", "Letterpress"]) await page.getByLabel(name).check();
    await page.click("button.primary");
    await errors().toHaveLength(4);

    await page.fill("[name=name]", "A reader");
    await page.fill("[name=email]", "you@example.org");
    await page.getByLabel("Marbling").uncheck();
    await page.getByLabel("I agree").check();
    await errors().toEqual([]);
    const logged = page.waitForEvent("console");
    await page.click("button.primary");
    expect((await logged).text()).toMatch(
      /^signup .*"seats":1,"workshops":\["Woodcut","Letterpress"]/,
    );
    expect(await page.innerText(".thanks h2")).toBe("Thank you, A reader");
  });
});

import { describe, expect, test } from "vitest";
import { describeInBrowsers } from "../support/browsers.js";
import { click, expectText, expectTexts, fill, overflowOnPhone } from "./page.js";
import { serverFor } from "./start.js";

describe("the islands example", () => {
  const server = serverFor("node_modules/gulp/bin/gulp.js", "--cwd", "examples/islands");

  describeInBrowsers("its form", (newPage) => {
    async function open() {
      const page = await newPage();
      await page.goto(server.url);
      return page;
    }

    test("the ticket follows the form, and its reset", async () => {
      const page = await open();
      await fill(page, "[name=name]", "A <reader>");
      await fill(page, "[name=seats]", "3");
      await click(page, "Patron");
      await click(page, "Woodcut");
      await expectText(page, ".ticket").toMatch(/A <reader>.*Patron.*3.*Woodcut.*€450/s);
      await click(page, "Start again");
      await expectText(page, ".ticket").toMatch(/Your name.*Weekend.*1.*None.*€70/s);
      expect(await overflowOnPhone(page)).toBe(0);
      expect(server.output).not.toMatch(/warning/i);
    });

    test("errors show for edited fields, then for all, and a valid form is sent", async () => {
      const page = await open();
      const errors = () => expectTexts(page, ".error");
      await fill(page, "[name=email]", "you@");
      await errors().toEqual(["Give an address such as you@example.org."]);
      expect(await page.$eval("[name=email]", (field) => field.ariaInvalid)).toBe("true");
      for (const name of ["Woodcut", "Marbling", "Letterpress"]) await click(page, name);
      await page.locator("button.primary").click();
      await errors().toHaveLength(4);

      await fill(page, "[name=name]", "A reader");
      await fill(page, "[name=email]", "you@example.org");
      await errors().toHaveLength(2);
      await click(page, "Marbling");
      await errors().toHaveLength(1);
      await click(page, "I agree");
      await errors().toEqual([]);
      const logged = new Promise((resolve) => page.once("console", resolve));
      await page.locator("button.primary").click();
      expect((await logged).text()).toMatch(
        /^signup .*"seats":1,"workshops":\["Woodcut","Letterpress"]/,
      );
      await expectText(page, ".thanks h2").toBe("Thank you, A reader");
    });
  });
});

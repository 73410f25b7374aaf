import { describe, expect, test } from "vitest";
import { describeInBrowsers } from "../support/browsers.js";
import { click, expectText, expectTexts, fill, overflowOnPhone } from "./page.js";
import { serverFor } from "./start.js";

describe("the server example", () => {
  const server = serverFor("--import", "pugm/register", "examples/server/server.js");
  const post = (body) => fetch(server.url, { method: "POST", body });

  test("values that the form does not offer are refused", async () => {
    const response = await post(
      "name=A&email=a@example.org&agreed=on&pass=free&seats=1.5&workshops=x",
    );
    expect(response.status).toBe(422);
    expect((await response.text()).match(/class="error\b/g)).toHaveLength(3);
  });

  test("a booking needs no script", async () => {
    const response = await post("name=Ann&email=a@example.org&agreed=on&pass=day&seats=2");
    expect(await response.text()).toMatch(/Thank you, Ann.*€80/s);
  });

  test("a large body and an unknown path are refused", async () => {
    expect((await post("a".repeat(10_001))).status).toBe(413);
    expect((await fetch(`${server.url}other`)).status).toBe(404);
  });

  describeInBrowsers("the form", (newPage) => {
    test("a faulty form comes back as it was filled in, and a mended one is booked", async () => {
      const page = await newPage();
      const submit = () => Promise.all([page.waitForNavigation(), page.click("button")]);
      const name = '"><b>A reader</b>';
      await page.goto(server.url);
      await fill(page, "[name=name]", name);
      await fill(page, "[name=email]", "you@");
      await click(page, "Patron");
      await click(page, "Woodcut");
      await expectText(page, ".ticket").toMatch(/A reader.*Patron.*Woodcut/s);
      await submit();
      await expectText(page, ".ticket h2").toBe(name);
      await page.waitForSelector("[name=email][aria-invalid]");
      await expectTexts(page, ".error").toEqual([
        "Give an address such as you@example.org.",
        "Please agree to the studio rules.",
      ]);
      expect(await page.$eval("[name=name]", (field) => field.value)).toBe(name);
      expect(await overflowOnPhone(page)).toBe(0);

      await fill(page, "[name=email]", "you@example.org");
      await click(page, "I agree");
      await submit();
      await expectText(page, ".ticket").toMatch(/Patron.*Woodcut.*€150/s);
      await expectText(page, "h1").toBe(`Thank you, ${name}`);
    });
  });
});

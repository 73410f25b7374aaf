import { describe, expect, test } from "vitest";
import { describeInBrowser } from "../support/browser.js";
import { overflowOnPhone, serverFor } from "./start.js";

describe("the server example", () => {
  const server = serverFor("--import", "pugm/register", "examples/server/server.js");
  const post = (body) => fetch(server.url, { method: "POST", body });

  test("values that the form does not offer are refused", async () => {
    const response = await post(
      "name=A&email=a@example.org&agreed=on&pass=free&seats=1.5&workshops=x",
    );
    expect(response.status).toBe(422);
    expect((await response.text()).match(/class="error"/g)).toHaveLength(3);
  });

  test("a large body and an unknown path are refused", async () => {
    expect((await post("a".repeat(10_001))).status).toBe(413);
    expect((await fetch(`${server.url}other`)).status).toBe(404);
  });

  describeInBrowser("without scripts", (newPage) => {
    test("a faulty form comes back as it was filled in, and a mended one is booked", async () => {
      const page = await newPage({ javaScriptEnabled: false });
      const name = '"><b>A reader</b>';
      await page.goto(server.url);
      await page.fill("[name=name]", name);
      await page.fill("[name=email]", "you@");
      await page.getByLabel("Patron").check();
      await page.getByLabel("Woodcut").check();
      await page.click("button");
      await page.waitForSelector("[name=email][aria-invalid]");
      expect(await page.locator(".error").allInnerTexts()).toEqual([
        "Give an address such as you@example.org.",
        "Please agree to the studio rules.",
      ]);
      expect(await page.inputValue("[name=name]")).toBe(name);
      expect(await overflowOnPhone(page)).toBe(0);

      await page.fill("[name=email]", "you@example.org");
      await page.getByLabel("I agree").check();
      await page.click("button");
      expect(await page.innerText(".ticket")).toMatch(/Patron.*Woodcut.*€150/s);
      expect(await page.innerText("h1")).toBe(`Thank you, ${name}`);
    });
  });
});

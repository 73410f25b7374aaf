// Runs one suite in Chromium and in Firefox. It uses Puppeteer, since Playwright can drive only its own
// build of Firefox.
import puppeteer from "puppeteer-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { describeIfInstalled } from "./browser.js";
import * as chromium from "./chromium.js";
import * as firefox from "./firefox.js";

const BROWSERS = {
  Chromium: {
    variable: "CHROME_BIN",
    executablePath: chromium.executablePath,
    // As Playwright does by default: Chromium's sandbox cannot start in most containers.
    args: [...chromium.QUIET_ARGS, "--no-sandbox"],
  },
  Firefox: {
    variable: "FIREFOX_BIN",
    browser: "firefox",
    executablePath: firefox.executablePath,
    extraPrefsFirefox: firefox.QUIET_PREFS,
  },
};

/** A date field's order follows the language, and a zone away from UTC shows a wrong use of either. */
const env = {
  ...process.env,
  LANG: "en_US.UTF-8",
  LANGUAGE: "en_US",
  LC_ALL: "",
  TZ: "Europe/Berlin",
};

/** `body` gets `newPage` and the browser's name. An uncaught error in a page fails its test. */
export function describeInBrowsers(name, body) {
  for (const [browserName, { variable, ...options }] of Object.entries(BROWSERS)) {
    const program = { name: browserName, variable, path: options.executablePath };
    describeIfInstalled(`${name}, in ${browserName}`, program, () => {
      let browser;
      beforeAll(async () => void (browser = await puppeteer.launch({ ...options, env })));
      afterAll(() => browser?.close());
      async function newPage() {
        const page = await browser.newPage();
        const errors = [];
        // Firefox also reports what a security policy blocked, even if the script caught the error.
        page.on("pageerror", ({ message }) => {
          if (!message.startsWith("Content-Security-Policy:")) errors.push(message);
        });
        onTestFinished(async () => {
          await page.close();
          expect(errors).toEqual([]);
        });
        return page;
      }
      body(newPage, browserName);
    });
  }
}

/** Presses a key, or a chord such as `Control+a`. */
export async function press(page, chord) {
  const [key, ...held] = chord.split(/\+(?=.)/).reverse();
  for (const modifier of held) await page.keyboard.down(modifier);
  await page.keyboard.press(key === "Space" ? " " : key);
  for (const modifier of held) await page.keyboard.up(modifier);
}

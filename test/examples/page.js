// What a user does on a Puppeteer page, and sees there.
import { expect } from "vitest";
import { press } from "../support/browsers.js";

const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** Waits for the control whose label or text includes `name`. */
export const control = (page, name) =>
  page.waitForFunction(
    (name) =>
      [...document.querySelectorAll("a, button, input")].find((dom) =>
        [dom.ariaLabel, ...[dom, ...(dom.labels ?? [])].map((one) => one.textContent)].some(
          (text) => text?.includes(name),
        ),
      ),
    {},
    name,
  );

export const click = async (page, name) => (await control(page, name)).click();

export const propertyOf = async (page, name, property) =>
  (await control(page, name)).evaluate((dom, property) => dom[property], property);

/** Types over whatever a field holds. */
export async function fill(page, selector, text) {
  await (await page.waitForSelector(selector)).focus();
  await press(page, "Control+a");
  await page.keyboard.type(text);
}

const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((dom) => dom.innerText));

/** Both wait until the expectation holds. */
export const expectTexts = (page, selector) => eventually(() => textsOf(page, selector));
export const expectText = (page, selector) =>
  eventually(async () => (await textsOf(page, selector))[0]);

/** How far the page reaches past the side of a phone's screen. */
export async function overflowOnPhone(page) {
  await page.setViewport({ width: 360, height: 700 });
  return page.$eval("html", (html) => html.scrollWidth - html.clientWidth);
}

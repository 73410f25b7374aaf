import { expect, test } from "vitest";
import { bundle } from "../support/browser.js";
import { describeInBrowsers } from "../support/browsers.js";

const FIELDS = (path) => `  input#name(data-bind="${path}name")
  input#city(data-bind="${path}city")`;

const FILES = {
  "rules.js": `import * as yup from "yup";
    const isFree = (name) => new Promise((done) => setTimeout(done, name.length % 2 ? 60 : 0, name !== "ann"));
    export const slow = yup.object({ name: yup.string().test("free", "Taken", isFree), city: yup.string().required("Needed") });
    export const quick = yup.object({ city: yup.string().required("Needed") });`,
  "Owned.pug": `script(setup).
  import { validated } from "pugm/runtime"
  const draft = { name: "", city: "" }
  const form = validated(() => draft, $attrs.rules)
  let isSaving = false
  async function save(model) {
    isSaving = true
    m.redraw.sync()
    await null
    isSaving = false
    if (model.city === "Atlantis") form.setErrors({ city: "Sunk" })
    else sent.push(model.name + "," + model.city)
  }
  const { sent } = window
form(onsubmit=form.submit(save)): fieldset(disabled=isSaving)
${FIELDS("draft.")}
  button Save
output= Object.values(form.errors).sort().join()`,
  "Given.pug": `form(onsubmit=(event) => { event.preventDefault(); window.sent.push(name + "," + city) })
${FIELDS("")}
  button Save
output= Object.values($errors).sort().join()`,
  "main.js": `import m from "mithril";
    import { mount } from "pugm/runtime";
    import Given from "./Given.pug";
    import Owned from "./Owned.pug";
    import * as rules from "./rules.js";
    window.sent = [];
    window.starts = {
      validated: (speed) => m.mount(document.body, { view: () => m(Owned, { rules: rules[speed] }) }),
      mount: (speed) => mount(document.body, Given, { model: { name: "", city: "" }, validation: rules[speed] }),
    };`,
};

let script;

describeInBrowsers("typing under asynchronous validation", (newPage) => {
  async function open(way, speed) {
    const page = await newPage();
    await page.addScriptTag({ content: (script ??= await bundle(FILES)) });
    await page.evaluate((way, speed) => window.starts[way](speed), way, speed);
    const read = () => [
      document.querySelector("output").textContent,
      document.activeElement.id,
      ...window.sent,
    ];
    const shows = (...state) =>
      expect.poll(() => page.evaluate(read), { timeout: 30_000 }).toEqual(state);
    return { page, shows };
  }

  test.each(["validated", "mount"])("%s: Enter waits for the latest answer", async (way) => {
    const { page, shows } = await open(way, "slow");
    await page.type("#name", "ann");
    await shows("Taken", "name");
    await page.keyboard.type("e\n");
    await shows("Needed", "city");
    await page.keyboard.type("Oslo\n");
    await expect
      .poll(() => page.evaluate(() => window.sent), { timeout: 30_000 })
      .toEqual(["anne,Oslo"]);
  });

  test("a held click is made again, though the schema answers within its event", async () => {
    const { page, shows } = await open("mount", "quick");
    await page.type("#city", "Oslo");
    await page.click("button");
    await shows("", "", ",Oslo");
  });

  test("a server's error takes the focus once its field is enabled, and goes with an edit", async () => {
    const { page, shows } = await open("validated", "quick");
    await page.type("#city", "Atlantis");
    await page.click("button");
    await shows("Sunk", "city");
    await page.keyboard.type("!");
    await shows("", "city");
  });
});

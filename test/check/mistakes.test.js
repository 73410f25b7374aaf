import { expect, test } from "vitest";
import * as bindings from "./bindings.js";
import { mistakes as others, support } from "./mistakes.js";
import { sound } from "./sound.js";
import { errorsIn, marksIn, placeOf, projectWith, VERSIONS } from "./project.js";

const mistakes = { ...others, ...bindings.mistakes };
const faulty = Object.fromEntries(Object.entries(mistakes).map(([name, [text]]) => [name, text]));
const SCAFFOLDING =
  /\$root|\$vnode|pugm|Placement|Lifecycle|AttrsOf|Targets|Given<|overload|keyof|Omit<|\.\.\.;/;

test.for(VERSIONS)(
  "%s reports each mistake once, at its place, and nothing else",
  { timeout: 120_000 },
  async (version) => {
    const files = {
      ...support,
      ...sound,
      ...bindings.support,
      ...bindings.sound,
      ...faulty,
      "env.d.ts": '/// <reference types="pugm/client" />\n',
    };
    const errors = await errorsIn(projectWith(files, version, { yup: "yup" }));
    expect.soft(errors.map(placeOf).sort()).toEqual(marksIn(faulty).sort());
    for (const { filename, message, frame } of errors) {
      expect.soft(message, filename).toMatch(mistakes[filename][1]);
      expect.soft(message, filename).not.toMatch(SCAFFOLDING);
      expect.soft(frame, filename).toContain("^");
    }
  },
);

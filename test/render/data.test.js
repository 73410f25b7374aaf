import path from "node:path";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import YAML from "yaml";
import { loadData } from "../../src/tools/render/data.ts";
import { parseJson } from "../../src/tools/render/json.ts";
import { parseYaml } from "../../src/tools/render/yaml.ts";
import { folderWith } from "../support/folder.js";

const read = (name, content, warn = expect.unreachable) =>
  loadData(path.join(folderWith({ [name]: content }), name), warn);

test.each([
  ["a.json", '{ "who": "Zoë\\n" }'],
  ["a.JSON", '\uFEFF{\r\n\t"who": "Zoë\\n"\r\n}\r\n'],
  ["a.json", Buffer.from('\uFEFF{ "who": "Zoë\\n" }', "utf16le")],
  ["a.yaml", "who: |\r  Zoë\r"],
  ["my données.YML", Buffer.from("---\nwho: |\n  Zoë\n", "utf16le").swap16()],
  ["data", '{ "who": "Zoë\\n" }'],
  ["a.json", '// who\n{ "who": /* "no" */ "Zoë\\n" } // end'],
  ["a.jsonc", '{ "who": "Zoë\\n", }'],
  ["data", '/* who */ { "who": "Zoë\\n" }'],
  ["data.txt", 'who: "Zoë\\n"'],
])("%s, as an editor saved it", async (name, content) => {
  expect(await read(name, content)).toEqual({ who: "Zoë\n" });
});

test("Windows-1252 is read with a warning", async () => {
  const warn = vi.fn();
  expect(await read("a.json", Buffer.from('{"a":"\x80"}', "latin1"), warn)).toEqual({ a: "€" });
  expect(warn).toHaveBeenCalledWith(expect.objectContaining({ code: "not-utf8", column: 7 }));
});

test.each([
  ["a.json", '{\n  "a": 1,\n}', "invalid-json 3:1", "last comma"],
  ["a.json", '{\n  "a": 1\n  "b": 2\n}', "invalid-json 3:3", "a comma or `}`"],
  ["a.json", "{ a: 1 }", "invalid-json 1:3", "double quotes"],
  ["a.json", "{ \"a\": 'b' }", "invalid-json 1:8", "double quotes"],
  ["a.json", '{ # c\n"a": 1 }', "invalid-json 1:3", "`//`"],
  ["a.json", '{ "a": 1 } /* c', "invalid-json 1:12", "Close the comment"],
  ["a.json", '{\n\u00a0"a": 1 }', "invalid-json 2:1", "no-break"],
  ["a.yaml", "a:\n\u00a0\u00a0b: 1", "yaml-odd-space 2:1", "plain space"],
  ["a.yaml", "a:\n  b: 1\n \u3000c: 2", "yaml-odd-space 3:2", "plain space"],
  ["a.yaml", "a:\n  b:\u00a01", "yaml-odd-space 2:5", "plain space"],
  ["a.yaml", "a:\n  -\u00a0b", "yaml-odd-space 2:4", "plain space"],
  ["a.yaml", "a:\n  - b:\u00a0c", "yaml-odd-space 2:7", "plain space"],
  ["a.yaml", "a: |\n\u00a0\u00a0text", "yaml-odd-space 2:1", "plain space"],
  ["a.yaml", "a: !include b.yaml", "yaml-tag 1:4", "`!include`"],
  ["a.yaml", "a: !Thing\n  b: 1", "yaml-tag 1:4", "`!Thing`"],
  ["a.yaml", "a: !!int x", "yaml-tag 1:4", "`!!int`"],
  ["a.json", '{ "a": NaN }', "invalid-json 1:8", "`null`"],
  ["a.yaml", "```yaml\na: 1\n```", "data-in-fence 1:1", "backticks"],
  ["a.toml", 'a = "b: c"', "unsupported-data 1:1", "TOML"],
  ["data", '# c\na = "b: c"', "unsupported-data 1:1", "TOML"],
  ["data", "[site]\na = 1", "unsupported-data 1:1", "TOML"],
  ["a.CSV", "a\n1", "unsupported-data 1:1", "CSV"],
  ["data", "a;b\n1;2", "unsupported-data 1:1", "CSV"],
  ["a.json", '{ "a": "C:\\x" }', "invalid-json 1:11", "backslash"],
  ["a.json", '{ "a": "b\n" }', "invalid-json 1:10", "closing quote"],
  ["a.json", '{ "a": [1\n\n', "invalid-json 1:10", "missing"],
  ["a.json", "", "invalid-json 1:1", "a value"],
  ["data", '{ "a": }', "invalid-json 1:8", "a value"],
  ["a.json", "\n[1]", "data-not-object 2:1", "a list"],
  ["a.yaml", "just text", "data-not-object 1:1", "a string"],
  ["a.yaml", "a:\n\tb: 1", "invalid-yaml 2:1", "Tabs"],
  ["a.yaml", "a: 1\nb: 2\na: 3", "invalid-yaml 3:1", "twice"],
  ["a.yaml", "a: &x [*x]", "invalid-yaml 1:8", "&x"],
  ["a.yaml", "a: 1\n---\nb: 2", "invalid-yaml 2:1", "second document"],
  ["a.yaml", "[a]: 1", "invalid-yaml 1:1", "plain text"],
  ["a.yaml", "<<: 1", "invalid-yaml 1:1", "merged"],
])("%s with %j is refused", async (name, content, place, words) => {
  const { code, line, column, message } = await read(name, content).catch((error) => error);
  expect([`${code} ${line}:${column}`, message]).toEqual([place, expect.stringContaining(words)]);
});

const nested = (depth) => `{"a":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
const aliases = Array.from({ length: 40 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`);

test.each([
  ["a.json", "data-too-large", `{"a":"${"x".repeat(8 * 2 ** 20)}"}`],
  ["a.json", "data-too-deep", nested(257)],
  ["a.yaml", "data-too-deep", nested(257)],
  ["a.yaml", "data-too-deep", `a:\n  ${"- ".repeat(1e6)}`],
  ["a.yaml", "yaml-aliases-expand", `k0: &k0 x\n${aliases.join("\n")}`],
  ["a.yaml", "yaml-too-long", "\n".repeat(1_000_001)],
])("the limits of %s: %s", (name, code, content) =>
  expect(read(name, content)).rejects.toMatchObject({ code }),
);

test.each(["a.json", "a.yaml"])("%s may nest 256 levels, and __proto__ is a key", async (name) => {
  expect(await read(name, nested(256))).toEqual(JSON.parse(nested(256)));
  const data = await read(name, '{ "__proto__": { "a": 1 } }');
  expect([Object.keys(data), data.a]).toEqual([["__proto__"], undefined]);
});

test("in YAML, a no-break space inside text is kept, and so are the core tags", async () => {
  const text = "a: Prix:_5_€\nb: |\n  _x\n  k:_v\nc: '_q'\nd: !!str 5\ne: _z".replaceAll(
    "_",
    "\u00a0",
  );
  expect(await read("a.yaml", text)).toEqual(YAML.parse(text));
});

test("YAML has aliases and merges, and may be empty", async () => {
  const text =
    "a: &a { x: 1, y: 1 }\nb: &b { x: 2, z: 2 }\nc: { y: no, <<: [*a, *b] }\nd: 2020-01-01";
  expect(await read("a.yaml", text)).toMatchObject({ c: { x: 1, y: "no", z: 2 }, d: "2020-01-01" });
  expect(await read("a.yaml", "# nothing yet\n")).toEqual({});
});

test("without comments, JSON refuses exactly what JSON.parse refuses", () => {
  const outcome = (parse) => {
    try {
      return { value: parse() };
    } catch (error) {
      return error.name;
    }
  };
  const piece = fc.constantFrom(..."{}[],:\"\\ \n\t0-.eu'", "");
  const property = fc.property(
    fc.json({ maxDepth: 2 }),
    fc.nat(),
    fc.nat(1),
    piece,
    (json, n, cut, put) => {
      const at = n % (json.length + 1);
      const text = json.slice(0, at) + put + json.slice(at + cut);
      const expected = outcome(() => JSON.parse(text));
      expect(outcome(() => parseJson({ path: "a", text }))).toEqual(
        expected === "SyntaxError" ? "PugmError" : expected,
      );
    },
  );
  fc.assert(property, { seed: 7, numRuns: 2000 });
});

test("YAML gives what the library's own conversion gives", () => {
  const property = fc.property(fc.jsonValue({ maxDepth: 3 }), (value) => {
    const text = YAML.stringify({ a: value, again: value });
    expect(parseYaml({ path: "a", text })).toEqual(YAML.parse(text));
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

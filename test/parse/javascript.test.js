import * as babel from "@babel/parser";
import { describe, expect, test } from "vitest";
import {
  parseExpression,
  parseParameters,
  parseProgram,
} from "../../src/compiler/parse/javascript.ts";
import { brief, thrownBy } from "./support.js";

const snippet = (text) => ({
  text,
  span: { file: { path: "a.pug", text }, start: 0, end: text.length },
});
const plain = (node) =>
  JSON.parse(
    JSON.stringify(node, (key, value) => (/^(loc|errors|comments)$/.test(key) ? undefined : value)),
  );

describe("expressions", () => {
  test.each([
    ...['"a b"', "''", `'"'`, "0", "120", "true", "false", "null", "this", "a", "$.b_.class"],
    ...["this.a", "a.b()", "a < b > (c)", "a ? (b) : c => d", "public", "yield", "await", "let"],
  ])("%s is what Babel makes of plain JavaScript", (text) => {
    expect(plain(parseExpression(snippet(text)).node)).toEqual(plain(babel.parseExpression(text)));
  });

  test.each([
    ["a as string", "TSAsExpression"],
    ["a!", "TSNonNullExpression"],
    ["(event: Event) => go(event)", "ArrowFunctionExpression"],
    ["new Set<string>()", "NewExpression"],
    ["first<User>(list)", "CallExpression"],
  ])("%s is TypeScript", (text, type) => {
    expect(parseExpression(snippet(text)).node.type).toBe(type);
  });

  test.each(["class", "a.", "1a", "a; b", "(a: string) => +"])("%s is refused", (text) => {
    expect(thrownBy(() => parseExpression(snippet(text))).code).toBe("invalid-expression");
  });

  test("a fault is placed through the snippet's anchors", () => {
    const file = { path: "b.pug", text: "one\n  two" };
    const anchors = [{ index: 4, span: { file, start: 6 } }];
    const error = thrownBy(() => parseExpression({ ...snippet("a + * b"), anchors }));
    expect([error.filename, brief(error)]).toEqual(["b.pug", "invalid-expression 2:3"]);
  });

  test.each(["[".repeat(1100) + "]".repeat(1100), "(".repeat(50_000), "a" + ".b".repeat(2000)])(
    "deep code is refused %#",
    (text) => expect(thrownBy(() => parseExpression(snippet(text))).code).toBe("code-too-deep"),
  );
});

test.each([
  ["a, b", ["a", "b"]],
  ["a?: string, { b } = {}, ...c: number[]", ["a?: string", "{ b } = {}", "...c: number[]"]],
  ["public, // why\n static,", ["public", "static"]],
  ["", []],
])("the parameters %j", (text, parts) => {
  const js = parseParameters(snippet(text));
  expect(js.node.map(({ start, end }) => js.text.slice(start, end))).toEqual(parts);
});

describe("programs", () => {
  test.each([
    "return; break; continue",
    "var a; var a; function a() {} function a() {}",
    "{ var a; function a() {} }",
    "var package = await, yield",
    "const a: number = 1; break",
  ])("code allows %s", (text) => {
    expect(parseProgram(snippet(text), "code").node.body.length).toBeGreaterThan(0);
  });

  test.each([
    ["code", "let a; let a", "invalid-expression 1:12"],
    ["code", "const { a } = b; var a", "invalid-expression 1:22"],
    ["code", "a(/(/)", "invalid-expression 1:3"],
    ["code", "for (var a = 0 in b);", "invalid-expression 1:6"],
    ["setup", "export { a }", "invalid-expression 1:10"],
    ["code", "(a: B = c)", "invalid-expression 1:3"],
    ["code", "1 = 2", "invalid-expression 1:1"],
    ["code", 'a\nimport b from "c"', "import-outside-setup 2:1"],
    ["code", "export const a = 1", "import-outside-setup 1:1"],
    ["setup", "let public", "invalid-expression 1:5"],
    ["setup", "return", "invalid-expression 1:1"],
  ])("%s refuses %j", (kind, text, expected) => {
    expect(brief(thrownBy(() => parseProgram(snippet(text), kind)))).toBe(expected);
  });

  test.each([
    "@sealed class A { @observable accessor b = 1; @action() c() {} }",
    "@a export class B {}\nexport @a class C {}",
    'import defer * as a from "a"',
  ])("setup allows %s", (text) => {
    expect(parseProgram(snippet(text), "setup").node.body.length).toBeGreaterThan(0);
  });

  test("code that overflows Babel's stack is not said to have reached a limit", () => {
    const nested = "[".repeat(5000) + "]".repeat(5000);
    const { code, message } = thrownBy(() => parseProgram(snippet(nested), "code"));
    expect(code).toBe("code-too-deep");
    expect(message).not.toMatch(/\d/);
  });

  test("only setup keeps its comments", () => {
    const comments = (kind) =>
      parseProgram(snippet("// a\nlet b"), kind).node.body[0].leadingComments;
    expect(comments("setup")).toMatchObject([{ value: " a" }]);
    expect(comments("code")).toBeUndefined();
  });
});

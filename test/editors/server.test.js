import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { pugm } from "../cli/command.js";
import { appWith, project, write } from "../support/folder.js";
import { FILES, GENERATED, page, useServer } from "./app.js";
import { Client, edited } from "./client.js";

const server = useServer();
const ask = (...args) => server.client.ask(...args);
const labelsOf = (items) => items.map(({ label }) => label);
const messagesOf = (diagnostics) => diagnostics.map(({ message }) => message);
/** A file of the project, with the cursor inside the first of these words. */
const at = (name, word) => [name, FILES[name].replace(word, `${word[0]}‸${word.slice(1)}`)];

function saved(files) {
  const { folder } = server.client;
  write(folder, files);
  onTestFinished(() => {
    for (const name of Object.keys(files)) {
      if (name in FILES) write(folder, { [name]: FILES[name] });
      else fs.rmSync(path.join(folder, name), { force: true });
    }
  });
}

describe("completion", () => {
  test.for([
    ["p= user.‸", ["nickname", "age"], ["draft"]],
    ["p= ‸", ["user", "draft", "greet", "$root", "Math", "m"], ["$item", "onabort"]],
    ["p= draft‸", ["user", "draft"]],
    ["p 😀 #{user.ni‸} é", ["nickname"]],
    ["p é #{user.‸", ["nickname"]],
    ["p= greet(user.‸", ["age"]],
    ["p= greet({ ‸ })", ["nickname", "age"], ["draft"]],
    ["a(href=‸)", ["user", "draft"]],
    ["a(href=user.‸\nb", ["age"]],
    ["if ‸", ["users"]],
    ["if user.‸\n  p", ["age"]],
    ["case user.‸", ["age"]],
    ["each one in ‸", ["users"]],
    ["each one in users\n  p= one.‸", ["age"]],
    ["- const n = user.‸\np", ["age"]],
    ["button(onclick=(event) => event.‸)", ["clientX"]],
    ['input(data-bind="‸")', ["user", "draft"]],
    ['input(data-bind.trim="user.‸")', ["nickname"]],
    ['input(data-bind="user.‸', ["nickname"]],
    ['p(data-visible="user.age > 1 && user.‸")', ["age"]],
    ['ul(data-each="users")\n  li= ‸', ["nickname", "$item", "$index", "draft"]],
    ["mixin unused(who: User)\n  p= who.‸", ["age"]],
    ["+li‸", ["line"]],
    ["+‸", ["line"]],
    ["+line(user.‸", ["nickname"]],
    ["+missing(user.‸)", ["nickname"]],
    ["Missing(a=user.‸)", ["nickname"]],
    ["‸", ["div", "each", "Badge", "Avatar", "Link"], ["User"]],
    ["p text #[str‸]", ["strong"]],
    ["svg\n  ci‸", ["circle"]],
    ["Badge(‸)", ["count", "tone", "key", "data-bind"], ["href"]],
    ["Badge(co‸", ["count"]],
    ["Badge(count=1 ‸)", ["tone"], ["count"]],
    ["Badge(\n  count=1\n  ‸\n)", ["tone"]],
    ['Badge(count=1 tone="‸")', ["calm", "loud"]],
    ["Badge(data-bind:‸)", ["count"]],
    ['Badge(count=1)\n  template(slot="‸")', ["footer", "cell"], ["count"]],
    ['Badge(count=1)\n  template(slot="cell" let="row")\n    p= row.‸', ["id"]],
    ["a(‸)", ["href", "onclick", "oncreate", "data-each"], ["src"]],
    ['input(type="‸")', ["checkbox"]],
    ["input(data-bind.‸)", ["trim", "number", "lazy"]],
    ["video(data-bind:‸)", ["paused", "this"], ["checked"]],
    ["p(data-event-‸)", ["keydown"]],
    ["include ‸", ["parts/", "_who.pug"]],
    ["include parts/‸", ["_mixins.pug"], ["_who.pug"]],
    ["include @/‸", ["_mixins.pug"]],
    ["style(scoped).\n  p {\n    colo‸\n  }", ["color"]],
    ["style(scoped).\n  p { display: ‸", ["flex"]],
    ["p some te‸", [], ["div", "user"]],
    ["//- no‸", [], ["div", "user"]],
  ])("%j", async ([markup, wanted, unwanted = []]) => {
    const items = await ask("completion", "Page.pug", page(markup));
    const labels = labelsOf(items);
    expect(wanted.filter((label) => !labels.includes(label))).toEqual([]);
    expect(unwanted.filter((label) => labels.includes(label))).toEqual([]);
    expect(JSON.stringify(items)).not.toMatch(GENERATED);
  });

  test.for([
    ["const n = $root.user.‸", "age"],
    ["function f() { return dr‸", "draft"],
    ["const n: ‸", "User"],
    ['import { ‸ } from "./store"', "unusedHelper"],
    ['import x from "./‸"', "store"],
  ])("in the setup block: %s", async ([code, label]) => {
    const items = await ask("completion", "Page.pug", page("p", code));
    expect(labelsOf(items)).toContain(label);
    expect(JSON.stringify(items)).not.toMatch(GENERATED);
  });

  test("offers a layout's blocks, and types a partial by what includes it", async () => {
    expect(labelsOf(await ask("completion", "Page.pug", "extends _layout\nblock ‸"))).toEqual([
      "content",
      "aside",
    ]);
    expect(labelsOf(await ask("completion", "_who.pug", "p= user.‸")).sort()).toEqual([
      "age",
      "nickname",
    ]);
  });

  test.for([
    ["Ava‸", "Avatar", 'script(setup).\n  import Avatar from "./parts/Avatar.pug"\n\nAvatar'],
    [
      "extends _layout\nblock content\n\tAva‸",
      "Avatar",
      'extends _layout\nblock content\n\tscript(setup).\n\t\timport Avatar from "./parts/Avatar.pug"\n\tAvatar',
    ],
    [
      "script(setup).\r\n  import 'a';\r\n  import b from 'b';\r\nBa‸",
      "Badge",
      "script(setup).\r\n  import 'a';\r\n  import b from 'b';\r\n  import Badge from './Badge.pug';\r\nBadge",
    ],
    [
      "script(setup).\n  const n = unusedH‸\np",
      "unusedHelper",
      'script(setup).\n  import { unusedHelper } from "./store"\n  const n = unusedHelper\np',
    ],
    [page("p é #{maybe.a‸}"), "age", page("p é #{maybe?.age}")],
    [page("input(data-bind.tr‸)"), "trim", page("input(data-bind.trim)")],
    [page('Badge(tone="c‸")'), "calm", page('Badge(tone="calm")')],
  ])("accepting an item in %j", async ([marked, label, result]) => {
    const item = (await ask("completion", "Page.pug", marked)).find((one) => one.label === label);
    const edits = [...(item.additionalTextEdits ?? []), item.textEdit];
    expect(edited(server.client.textOf("Page.pug"), edits)).toBe(result);
  });

  test("gives an item's type and comment on request", async () => {
    const item = (await ask("completion", "Page.pug", page("Badge(‸)"))).find(
      ({ label }) => label === "count",
    );
    expect(await server.client.request("completionItem/resolve", item)).toMatchObject({
      detail: expect.stringContaining("count: number"),
      documentation: { value: "How many there are." },
    });
  });

  test("sees a script's unsaved text", async () => {
    server.client.type("store.ts", FILES["store.ts"].replace("age:", "born:"));
    expect(labelsOf(await ask("completion", "Page.pug", page("p= user.‸")))).toContain("born");
  });
});

test.for([
  ["p é #{user.nick‸name}", /nickname: string[^]*What friends say/],
  ["p= us‸er.", /user: User/],
  ['input(data-bind="user.a‸ge" type="number")', /age: number/],
  ['ul(data-each="users")\n  li= $it‸em.age', /\$item: User/],
  ["Bad‸ge(count=1)", /\(component\) Badge[^]*count: number/],
  ["Badge(cou‸nt=1)", /count: number[^]*How many/],
  ['Badge(count=1)\n  template(slot="foo‸ter")', /footer\?: /],
  ['+li‸ne("a", 1)', /mixin line\(label: string, width: number\)/],
  ["na‸v", /navigation/],
  ['p(data-vis‸ible="draft")', /visibility: hidden/],
  ["style(scoped).\n  p { col‸or: red }", /color of/],
])("hover in %j", async ([markup, expected]) => {
  const { contents } = await ask("hover", "Page.pug", page(markup));
  expect(contents.value).toMatch(expected);
  expect(contents.value).not.toMatch(GENERATED);
});

test.for([
  ["p= greet(‸", "greet(who: User, times: number): string", 0],
  ["p é #{greet(user, ‸)}", "greet(who: User, times: number): string", 1],
  ['p(data-value="greet(user, user.a‸ge)")', "greet(who: User, times: number): string", 1],
  ["p= greet(user, Math.abs(1)‸)", "greet(who: User, times: number): string", 1],
  ['+line("a", ‸', "+line(label: string, width: number)", 1],
  ["p= user.a‸ge"],
])("signature help in %j", async ([markup, label, index]) => {
  const help = await ask("signatureHelp", "Page.pug", page(markup));
  expect([help?.signatures[0].label, help?.activeParameter]).toEqual([label, index]);
});

test.for([
  ["p é #{user.nick‸name}", "store.ts:3 nickname"],
  ['input(data-bind="user.nick‸name")', "store.ts:3 nickname"],
  ['input(data-bind="dra‸ft")', "Page.pug:5 draft"],
  ["p= f({ us‸er })", "Page.pug:4 user"],
  ["p= gre‸et(", "store.ts:7 greet"],
  ["Bad‸ge", "Badge.pug:1"],
  ["Badge(cou‸nt=1)", "Badge.pug:5 count"],
  ['Badge\n  template(slot="foo‸ter")', "Badge.pug:7 footer"],
  ["+li‸ne", "parts/_mixins.pug:1 line"],
  ["include _w‸ho", "_who.pug:1"],
  ["include @/Ava‸tar", "parts/Avatar.pug:1"],
])("definition in %j", async ([markup, place]) => {
  expect((await ask("definition", "Page.pug", page(markup))).map(server.client.show)).toEqual([
    place,
  ]);
});

test("a block leads to the layout's, and a partial's name to its host", async () => {
  const { show } = server.client;
  expect((await ask("definition", ...at("Profile.pug", "content"))).map(show)).toEqual([
    "_layout.pug:2 content",
  ]);
  expect((await ask("definition", ...at("_who.pug", "user"))).map(show)).toEqual([
    "Profile.pug:6 user",
  ]);
});

test.for([
  [at("_who.pug", "nickname"), ["Profile.pug:10", "_who.pug:1", "store.ts:3", "store.ts:8"]],
  [
    at("Badge.pug", "count"),
    ["Badge.pug:10", "Badge.pug:10", "Badge.pug:5", "Profile.pug:11", "main.ts:3"],
  ],
  [at("parts/_mixins.pug", "line"), ["Profile.pug:9", "parts/_mixins.pug:1"]],
  [at("parts/_mixins.pug", "width"), ["parts/_mixins.pug:1", "parts/_mixins.pug:2"]],
])("references %#", async ([where, places]) => {
  const found = await ask("references", ...where, { context: { includeDeclaration: true } });
  expect(found.map((one) => server.client.show(one).split(" ")[0]).sort()).toEqual(places);
});

describe("rename", () => {
  const renamed = async (where, newName) =>
    server.client.applied(await ask("rename", ...where, { newName }));
  const everywhere = (names, pattern, text) =>
    Object.fromEntries(names.map((name) => [name, FILES[name].replace(pattern, text)]));

  test.for([
    [
      "a field, through includes and a bound path",
      at("_who.pug", "nickname"),
      /nickname/g,
      ["store.ts", "_who.pug", "Profile.pug"],
    ],
    [
      "a name that each host of a partial declares",
      at("Team.pug", "user in"),
      /\buser\b/g,
      ["Team.pug", "_who.pug", "Profile.pug"],
    ],
    ["a slot", at("Profile.pug", "footer"), /footer/g, ["Badge.pug", "Profile.pug"]],
    ["a mixin", at("Profile.pug", "line"), /line/g, ["parts/_mixins.pug", "Profile.pug"]],
    ["a mixin's parameter", at("parts/_mixins.pug", "label"), /label/g, ["parts/_mixins.pug"]],
    ["a block", at("Profile.pug", "content"), /content/g, ["_layout.pug", "Profile.pug"]],
  ])("%s", async ([, where, pattern, names]) => {
    expect(await renamed(where, "fresh")).toEqual(everywhere(names, pattern, "fresh"));
  });

  test("an attr, which keeps the key of a shorthand", async () => {
    const expected = everywhere(["Badge.pug", "Profile.pug", "main.ts"], /count/g, "total");
    expected["Badge.pug"] = expected["Badge.pug"].replace("{ total }", "{ count: total }");
    expect(await renamed(at("Profile.pug", "count"), "total")).toEqual(expected);
  });

  test("a component's tag", async () => {
    expect(await renamed(at("Profile.pug", "Badge("), "Pill")).toEqual(
      everywhere(["Profile.pug"], /Badge(?!\.)/g, "Pill"),
    );
  });

  test("a bound variable, in unsaved text and in a mixin that nothing calls", async () => {
    const markup =
      'input(data-bind="dra‸ft")\np= JSON.stringify({ draft })\nmixin spare\n  p= draft';
    const result = page(markup.replace("‸", ""))
      .replaceAll("draft", "text")
      .replace("{ text }", "{ draft: text }");
    expect(await renamed(["Page.pug", page(markup)], "text")).toEqual({ "Page.pug": result });
  });

  test.for([
    ["p= dra‸ft + user.age", "user", /something else|would cause/],
    ['p= user.a‸ge + $errors["user.age"]', "years", /path of `\$errors`/],
    ["p= dra‸ft", "a b", /not a valid name/],
    ["p= draft.len‸gth", "size", /standard TypeScript library/],
    ["p= $ro‸ot", "data", /pugm's own/],
    ["p te‸xt", "data", /no name/],
    ["Bad‸ge(count=1)", "badge", /something else/],
    ["p= dra‸ft\np= (draft", "text", /error at Page.pug:9/],
    [
      "p= user.a‸ge\nmixin loose(one)\n  p= one.age\n+loose(user)",
      "years",
      /Page.pug:10 is read from a value with no type/,
    ],
    ['Badge(cou‸nt=1)\nBadge(data-bind:count="user.age")', "total", /Page.pug/],
    ['+li‸ne("a", 1)\n+#{draft}', "row", /works out a mixin's name/],
    ['+li‸ne("a", 1)\nmixin row\n  p', "row", /already at Page.pug:9/],
  ])("is refused in %j", async ([markup, name, reason]) => {
    await expect(renamed(["Page.pug", page(markup)], name)).rejects.toThrow(reason);
  });

  test("is refused for a hook, and for a field that is also a global", async () => {
    await expect(
      renamed(["Page.pug", page("p", "function onin‸it() {}")], "start"),
    ).rejects.toThrow(/meaning of its own/);
    const text = "script(setup).\n  interface Attrs { pro‸mpt: string }\np= prompt";
    await expect(renamed(["Page.pug", text], "question")).rejects.toThrow(/\$root\.prompt/);
  });
});

describe("diagnostics", () => {
  test.for(["typescript-5", "typescript-7"])(
    "are those of `pugm check` with %s",
    async (typescript) => {
      const faulty = {
        "A.pug": page(
          'p 😀 #{user.nicknam}\nBadge(cont=1)\nBadge\na(herf="x" onclik=() => 1)\ninput(data-bind="user.agee")\nmixin spare\n  p= user.nope',
        ),
        "B.pug": page("p= (1\nMissing\n+nope"),
        "C.pug": page("include _bad.pug", 'import Gone from "./Gone.pug"'),
        "_bad.pug": "p= user.age.length",
      };
      const folder = appWith({ ...FILES, ...faulty }, { typescript });
      const client = await Client.start(folder);
      onTestFinished(() => client.stop());
      const expected = JSON.parse((await pugm(folder, "check --json")).stdout).map(
        (one) =>
          `${one.filename}:${one.line}:${one.column}-${one.endColumn} ${one.severity} ${one.code} ${one.message}`,
      );
      const found = [];
      for (const name of Object.keys(faulty)) {
        for (const {
          range: { start, end },
          severity,
          code,
          message,
        } of await client.diagnose(name)) {
          found.push(
            `${name}:${start.line + 1}:${start.character + 1}-${end.character + 1} ${severity === 1 ? "error" : "warning"} ${code} ${message}`,
          );
        }
      }
      expect(found.length).toBeGreaterThan(9);
      expect(found.sort()).toEqual(expected.sort());
    },
  );

  test("follow an unsaved include, and a script as it is edited and closed", async () => {
    const { client } = server;
    expect(await client.diagnose("Profile.pug")).toEqual([]);
    client.type("parts/_mixins.pug", "mixin line(label: number, width: number)\n  p");
    expect(messagesOf(await client.nextDiagnostics("Profile.pug"))).toEqual([
      expect.stringContaining("'number'"),
    ]);
    client.closeAll();
    client.type("store.ts", FILES["store.ts"].replace("age:", "born:"));
    expect(messagesOf(await client.diagnose("Profile.pug"))).toEqual([
      expect.stringContaining("'age'"),
    ]);
    client.closeAll();
    expect(await client.diagnose("Profile.pug")).toEqual([]);
  });

  test("follow files that appear on the disk, with no watcher", async () => {
    const { client } = server;
    const text = page("include _late.pug\np= late", 'import { late } from "./late"');
    expect(await client.diagnose("Page.pug", text)).toMatchObject([{ code: "include-not-found" }]);
    saved({ "_late.pug": "- const fromLate = 1" });
    expect(messagesOf(await client.diagnose("Page.pug"))).toEqual([
      expect.stringContaining("./late"),
    ]);
    saved({ "late.ts": "export const late = 1" });
    expect(await client.diagnose("Page.pug")).toEqual([]);
  });

  test("show an include's fault at its line, and a cycle", async () => {
    saved({ "_broken.pug": "p= (", "_loop.pug": "include Page.pug" });
    const [fault] = await server.client.diagnose("Page.pug", "p\ninclude _broken.pug");
    expect(fault).toMatchObject({
      range: { start: { line: 1 } },
      message: expect.stringContaining("_broken.pug:1"),
    });
    expect(await server.client.diagnose("Page.pug", "include _loop.pug")).toMatchObject([
      { code: "include-cycle" },
    ]);
  });

  test("report a broken tsconfig or config, and follow their repair", async () => {
    const { client } = server;
    const text = 'p(data-visible="a b")';
    saved({ "tsconfig.json": "{ , ", "pugm.config.js": "export default { directive: false }" });
    const codes = (await client.diagnose("Page.pug", text)).map(({ code }) => code);
    expect(codes).toEqual(["invalid-tsconfig", "unknown-option", "invalid-directive"]);
    write(client.folder, {
      "tsconfig.json": FILES["tsconfig.json"],
      "pugm.config.js": "export default { directives: false }",
    });
    expect(await client.diagnose("Page.pug")).toEqual([]);
  });
});

test.for([
  [page("p é #{user.nicknam}"), page("p é #{user.nickname}")],
  [page('p(data-value="user.nicknam")'), page('p(data-value="user.nickname")')],
  [page("Badge(count=1 tonee='calm')"), page("Badge(count=1 tone='calm')")],
  [page('+lin("a", 1)'), page('+line("a", 1)')],
  ['a(herf="x")', 'a(href="x")'],
  ['p(data-visibel="x")', 'p(data-visible="x")'],
  ['input(data-bind.trm="x")', 'input(data-bind.trim="x")'],
  ['p(className="x")', 'p(class="x")'],
  ["a(href={url})", "a(href=url)"],
  ["p(onClick=() => 1)", "p(onclick=() => 1)"],
  ["p(onclick=count++)", "p(onclick=() => count++)"],
  ["input(data-bind=name)", 'input(data-bind="name")'],
  ['input(data-bind="a?.b")', 'input(data-bind="a.b")'],
  ['p(data-value="3 kg")', 'p(data-value=("3 kg"))'],
  ["include _woh.pug", "include _who.pug"],
  ["extends _layout\nblock contnt\n  p", "extends _layout\nblock content\n  p"],
  ["Avatar", 'script(setup).\n  import Avatar from "./parts/Avatar.pug"\n\nAvatar'],
  [
    "script(setup).\n  unusedHelper",
    'script(setup).\n  import { unusedHelper } from "./store"\n  unusedHelper',
  ],
])("quick fix %#", async ([before, after]) => {
  const diagnostics = await server.client.diagnose("Page.pug", before);
  const actions = await ask("codeAction", "Page.pug", before, {
    range: diagnostics[0].range,
    context: { diagnostics },
  });
  expect(actions.map(({ edit }) => server.client.applied(edit)["Page.pug"])).toContain(after);
});

test("outline and folds, around a half-typed line", async () => {
  const text = page("main#top.wide\n  if user\n    Badge(count=\n\n  +line\nmixin own\n  p");
  const names = (symbols) =>
    symbols.map(({ name, children }) => (children.length > 0 ? { [name]: names(children) } : name));
  expect(names(await ask("documentSymbol", "Page.pug", text))).toEqual([
    { "script(setup)": ["Attrs", "draft"] },
    { "main#top.wide": ["Badge", "+line"] },
    { "mixin own": ["p"] },
  ]);
  const folds = await ask("foldingRange", "Page.pug", text);
  expect(folds.map(({ startLine, endLine }) => `${startLine}-${endLine}`)).toEqual([
    "0-4",
    "7-11",
    "8-9",
    "12-13",
  ]);
});

test("formats by the project's options, and leaves a half-typed template alone", async () => {
  const options = { tabSize: 2, insertSpaces: true };
  const text = 'p(title="é"   id=a+b)= user.age+1\n';
  expect(edited(text, await ask("formatting", "Page.pug", text, { options }))).toBe(
    "p(title='é' id=a + b)= user.age + 1\n",
  );
  expect(await ask("formatting", "Page.pug", "p(title=", { options })).toEqual([]);
});

test("leaves scripts to the editor's own TypeScript", async () => {
  expect(await ask("hover", ...at("store.ts", "greet"))).toBeNull();
});

test("the bundle that `pugm compile` starts from holds none of the server", () => {
  const folder = path.join(project, "dist/cli");
  const bundle = fs
    .readdirSync(folder)
    .map((name) => fs.readFileSync(path.join(folder, name), "utf8"));
  expect(bundle.some((text) => /@volar|vscode-|createLanguageService/.test(text))).toBe(false);
});

test("a template that is typed character by character never fails a request", async () => {
  const text = `script(setup).\r
  import Badge from "./Badge.pug"\r
  let n = [1]\r
mixin a(b)\r
  p é #{b.c} #[i= n]\r
each x in n\r
  Badge(count=x)\r
    template(slot="cell" let="r")\r
      +a(r)\r
input(data-bind.trim="q.r")\r
style(scoped).\r
  p { top: 0 }`;
  const { client } = server;
  for (let end = 0; end <= text.length; end++) {
    const params = { ...client.type("Typed.pug", `${text.slice(0, end)}‸`), context: {} };
    const methods = [
      "completion",
      "hover",
      "signatureHelp",
      "definition",
      "documentSymbol",
      "foldingRange",
    ];
    const answers = await Promise.all(
      methods.map((method) => client.request(`textDocument/${method}`, params)),
    );
    if (end % 8 === 0) answers.push(await client.diagnose("Typed.pug"));
    expect(
      JSON.stringify(answers).replaceAll('"source":"pugm"', ""),
      text.slice(0, end),
    ).not.toMatch(new RegExp(`${GENERATED.source}|compiler-crashed`));
  }
}, 600_000);

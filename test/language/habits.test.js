// What is written as for Vue or Svelte gets a warning, and what only looks like it gets none.
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";

const setup = (code, markup = "p") => `script(setup).\n${code.replace(/^/gm, "  ")}\n${markup}`;
const style = (css) => `p\nstyle(scoped).\n  ${css}`;
const BOX = 'import Box from "./Box.pug"\nimport MyBox from "./MyBox.pug"';

test.each([
  ["each i in list\n  p(key='i.id')", "Write `key=i.id`"],
  ["each i in list\n  p(key='i')", "Write `key=i`"],
  ["each { id } in list\n  p(key='id')", "Write `key=id`"],
  ["each i, n in list\n  Link(href='/' key='n')", "Write `key=n`"],
  ["ul(data-each='i in list')\n  li(key='i[0]')", "Write `key=i[0]`"],
  [style("p { color: v-bind('theme.color') }"), "var(--size)"],
  [setup(BOX, "box"), "Write `Box`"],
  [setup(BOX, "myBox"), "Write `MyBox`"],
  [setup(BOX, "my-box"), "Write `MyBox`"],
  [setup("export let x: string", "p= x"), "`interface Attrs`"],
  [setup("let s", "p {s}"), "Write `#{s}`"],
  [setup("let s", "p a #{s} b { s.name }"), "Write `#{s.name}`"],
  [setup("const s = () => 1", "p.\n  a\n  b {s()}"), "Write `#{s()}`"],
  [setup("const { a } = $root", "p= a"), "`$root.a`"],
  [setup("let { a = 1 } = $attrs", "p(title=a)"), "`$attrs.a`"],
  [setup("const props = defineProps(['a'])"), "`interface Attrs"],
  [setup("onMounted(() => {})"), "`function oncreate("],
  [setup("onDestroy(() => {})"), "`function onremove("],
  [setup("let n = $state(0)"), "`let count = 0`"],
  [setup("let n = 1\n$: twice = n * 2", "p= twice"), "`const total = () => a + b`"],
  ["a(on:click={go})", "Write `onclick=handler`"],
])("%j", (source, advice) => {
  expect(compile(source).warnings).toMatchObject([{ message: expect.stringContaining(advice) }]);
});

test.each([
  "each i in list\n  p(key=i.id)",
  "each term in list\n  dt(key='term')\n  dd(key='meaning')",
  "each i in list\n  p: b(key='nav.home')",
  "- const i = 1\np(key='i.id')",
  style("p { content: 'v-bind(a)' } /* v-bind(a) */"),
  setup('import Button from "./Button.pug"', "button"),
  setup('import MyBox from "./my-box.js"', "my-box"),
  setup('import Circle from "./Circle.pug"', "svg: circle"),
  setup("export let count = 0", "p= count"),
  setup("export let last", "a(onclick=() => last = 1)"),
  setup("export let field", "input(data-bind:this='field')"),
  setup("let s", "p {other} \\#{s} ${s} &#123;s}"),
  setup("let s", "code {s}\npre: b {s}\ntextarea {s}\np= '{s}'"),
  "p {s}",
  setup("let s", "p a #{'{s}'}\np\n  | a\n  = '{s}'"),
  setup("const { a } = $root\nlet b = a", "p= b"),
  setup("const { a: first } = $root", "p= first"),
  setup("let { a } = $root", "input(data-bind='a')"),
  setup("let { a } = $root", "a(onclick=() => a++)= a"),
  setup("const b = () => { const { a } = $root; return a }", "p= b()"),
  setup('import { ref } from "vue"\nconst a = ref(0)'),
  setup("$: for (;;) break $"),
  "slot",
])("no warning for %j", (source) => expect(compile(source).warnings).toEqual([]));

test("a function that the option `globals` names is taken to exist", () => {
  expect(compile(setup("ref(0)"), { globals: ["ref"] }).warnings).toEqual([]);
});

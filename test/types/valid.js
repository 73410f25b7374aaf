// Templates with no mistake, each of a kind that strict TypeScript would refuse without help.
import { withSetup } from "../check/project.js";

export const valid = {
  "Todos.pug": withSetup(
    `import Badge from "./Badge.pug"
interface Attrs { title: string; todos: { id: number; text: string; done: boolean }[] }
let draft = ""
function add(event: SubmitEvent) {
  event.preventDefault()
  $root.todos.push({ id: Date.now(), text: draft, done: false })
  draft = ""
}
function oncreate({ dom }) { dom.querySelector("input")?.focus() }`,
    `section.todos
  h1 #{title} #[Badge(count=todos.length)]
  form(onsubmit=add): input(data-bind="draft" placeholder="What next?")
  ul(data-each="todos" data-key="id")
    li(data-class-enable="{ done }")
      input(type="checkbox" data-bind="done")
      span(data-value="text")
  p(data-visible="todos.length === 0") Nothing to do.
  Link(href="/about") About`,
  ),
  "Badge.pug": withSetup(
    "interface Attrs { count: number; onpick?(id: number): void }",
    "b= count",
  ),
  "Styled.pug": withSetup(
    "interface Attrs { tag: string; rows: number[] }\nfunction oncreate({ dom }) { dom.id = $attrs.tag }",
    "#{tag}.a\ntable\n  each row in rows\n    tr\nstyle(scoped).\n  .a { top: 0 }",
  ),
  "StyledPage.pug": "doctype html\nLink(href=url)\nstyle(scoped).\n  a { top: 0 }",
  "StyledPlain.pug": "p= text\nstyle(scoped).\n  p { top: 0 }",
  "Wrapper.pug": withSetup('import Badge from "./Badge.pug"', "Badge(count=1)"),
  "Table.pug": withSetup(
    "interface Attrs<Row extends { id: number }> { rows: Row[]; label(row: Row): string }",
    "each row in rows\n  p(key=row.id)= label(row)",
  ),
  "Tables.pug": withSetup(
    `import Table from "./Table.pug"
interface Attrs { users: { id: number; name: string }[]; tags: Set<string>; names: string[] }`,
    `Table(rows=users label=(user: { id: number; name: string }) => user.name)
each tag in tags
  input(data-bind="tag" title=import.meta.url)
each name in names
  input(data-bind="name")`,
  ),
  "Rows.pug": withSetup(
    `import Badge from "./Badge.pug"
import Open from "./Open.pug"
import Table from "./Table.pug"
interface Attrs { groups: { id: number; users: { id: number; name: string }[] }[]; open?(id: number): void }`,
    `each group in groups
  Badge(key=group.id count=group.users.length onpick=(id) => open?.(id))
each group in groups
  Table(key=group.id rows=group.users label=(user: { id: number; name: string }) => user.name)
else
  p None
each group in groups
  Open(lang="en"): a(onclick=(event) => open?.(event.clientX))= group.id
each group in groups
  li(key=group.id): Link(href=\`/\${group.id}\`)= group.id`,
  ),
  "Grid.pug": withSetup(
    `interface Attrs<Row extends { id: number }, Key extends keyof Row = keyof Row> {
  rows: Row[]; sortBy?: Key; cell(row: Row, index: number): m.Children; onpick?: (row: Row) => void
}
type Rows = Row[]
const sorted = (): Rows => $root.rows.slice()
let chosen: Row | undefined`,
    `table&attributes($rest)
  each row, index in sorted()
    - const value: Row[Key] | undefined = sortBy && row[sortBy]
    tr(key=row.id class={ chosen: row === chosen } onclick=() => onpick?.(chosen = row))
      td(title=String(value))= cell(row, index)`,
  ),
  "Picker.pug": withSetup(
    "interface Attrs<Item> { items: Item[]; value: Item; onchange(next: Item): void }",
    `select(data-bind="value")
  each item in items
    option(value=item title=item)= item ?? "None"`,
  ),
  "Choice.pug": withSetup(
    "interface Attrs<T> { options: T[]; value: T; onchange(next: T): void }",
    'select(data-bind="value")\n  each option in options\n    option(value=option)',
  ),
  "Sheet.pug": withSetup(
    `import Choice from "./Choice.pug"
interface Attrs<Row extends { name: string; isOn?: boolean }, Code extends string> {
  rows: Row[]; code: Code; codes: Code[]; chosen: Row
}
let draft: Code = $root.code`,
    `each row in rows
  input(data-bind="row.name")
  input(type="checkbox" data-bind="row.isOn")
each one in codes
  input(data-bind="one")
input(data-bind.trim="code")
input(data-bind="draft")
Choice(options=rows data-bind="chosen")`,
  ),
  "Editor.pug": withSetup(
    "interface Attrs { $model: { name: string }; onsaved(name: string): void }",
    'input(data-bind="name" onblur=() => $attrs.onsaved(name.trim()))',
  ),
  "Input.pug": withSetup(
    "interface Attrs { label: string }",
    "label= label\n  input&attributes($rest)",
  ),
  "Titled.pug": "h1(title=$attrs.title)= name\n",
  "Grids.pug": withSetup(
    `import Editor from "./Editor.pug"
import Grid from "./Grid.pug"
import Input from "./Input.pug"
import Titled from "./Titled.pug"
interface Attrs { users: { id: number; name: string }[]; me?: { name: string } }`,
    `if me
  Grid.wide(rows=users sortBy="name" aria-label="Users" onpick=user => user.name onclick=e => e.clientX)
    template(slot="cell" let="user, index")
      - const { name } = user
      b= name.trim() + index.toFixed() + me.name
  Editor(data-model="me" onsaved=name => name.trim())
  Editor($model=me onsaved=name => name.trim())
  Titled($model=me title="Me")
Grid(rows=[{ id: 1, tags: ["a"] }])
  template(slot="cell" let="{ tags }")= tags.map(tag => tag.trim())
Input#a.b(label="A" type="email" maxlength=5 required readonly tabindex="0" data-x=1 style={ top: 0 } oninput=e => e.target.value)
Titled(name=1)
  template(slot="title" let="any")= any.thing`,
  ),
  "Field.pug": 'label\n  = label\n  input(data-bind="value" onblur=onleave)\n',
  "Open.pug": "div&attributes($attrs)\n  yield\n",
  "Tree.pug": "li= node.name\n  each child in node.children\n    Tree(node=child key=child)\n",
  "Page.pug": "doctype html\nhtml: body= prompt\n",
  "Narrowing.pug": withSetup(
    `type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number }
interface Attrs { user?: { name: string; tags: string[] } | null; shape: Shape; id: string | number; rows: { note?: string; id?: number | null }[] }
let chosen: { name: string } | undefined
function choose() { chosen = $root.user ?? undefined }`,
    `mixin box
  div
    block
if user
  each tag in user.tags
    p(onclick=() => alert(user.name + tag))= user.name
  +box
    b= user.name
  ul(data-each="tag in user.tags"): li(data-value="user.name + tag")
unless !chosen
  a(onclick=() => alert(chosen.name) onblur=choose)
if shape.kind === "circle"
  a(onclick=() => shape.radius++)
else
  a(onclick=() => shape.side++)
case shape.kind
  when "circle"
    each row in rows
      p(key=row.id)= shape.radius
  default
    each row in rows
      p(key=row)= shape.side
if typeof id === "string" && user?.name
  a(onclick=() => id.trim() + user.name.trim())
each row in rows
  if row.note
    a(onclick=() => row.note.trim())
    each row in [1]
      b= row
- total = 0
- id = id || 1
p= total`,
  ),
  "Events.pug": withSetup(
    `interface Picked extends Event { id: number }
const later = <E,>(run: (event: E) => void) => run
function typed(event: InputEvent) { return event.data }
function picked(event: Picked) { return event.id }
function press(event) { event.redraw = event.key === event.currentTarget.value }
const focus = ({ dom }) => dom.select()`,
    `input(oninput=e => e.target.value.trim() onkeydown=press oncreate=focus)
input(oninput=typed onchange=function () { return this.checked } onkeyup=later(e => e.key))
my-picker(onpick=e => e.detail.id ondone=picked render=x => x)
svg: circle(onclick=e => e.currentTarget.r)
ul(onclick=e => (e.target as HTMLLIElement).value)
button(onclick=busy ? null : e => e.clientX onfocus="go()" onblur=busy && (e => e.relatedTarget))
video(oncreate=({ dom }) => dom.play() onupdate=busy ? ({ dom }) => dom.pause() : null)
div(onbeforeremove=() => Promise.resolve() onbeforeupdate=(_, old) => old.dom.hidden === true)
a(onclick=e => e.clientX)&attributes(more)
select(value=busy onchange=e => e.target.selectedIndex): option(selected=busy)`,
  ),
  "Hooks.pug": withSetup(
    `export interface Hooks { unused: true }
type Attrs = { name: string } | { name: string; id: number }
let items = [], last = null, cache = {}, timer
const state = { chosen: null, list: [] }
function keep(item, { force } = {}) { items.push(item); last = state.chosen = item; cache[item] = force; state.list.push(1) }
function oninit(vnode) { keep(vnode.attrs.name.trim()); this.started = true }
function onbeforeupdate() { return $root.name !== last }
const onupdate = ({ dom }) => { timer = setTimeout(() => dom.select()) }
async function onbeforeremove(vnode: m.VnodeDOM<Attrs>) { clearTimeout(timer); return vnode.dom }`,
    "input(value=name class=$attrs.class title=$opts.title + $children.length + $context.id)",
  ),
  "Composition.pug": withSetup(
    `import Badge from "./Badge.pug"
import Field from "./Field.pug"
import Open from "./Open.pug"
import Page from "./Page.pug"
interface Attrs { name: string; stats: { count: number }; extra: any; tag: "a" | "b" }
const Plain = { view: () => m("i") }
const UI = { Badge }`,
    `mixin badge(count)
  Badge(count=count onpick=id => id.toFixed())&attributes(attributes)
+badge(1).wide(onclick=e => e.clientX)
Badge.wide(count=1 key=name oncreate=({ dom }) => dom.id)
Badge(data-model="stats")
Badge(count=1 onpick=id => id.toFixed())
  - const inner = 2
  p= inner
Field(label="Name" data-bind="name" onleave=e => e.type)
Field(value=name onchange=next => name = next)
Open(anything=1 options={ format: x => x })
  | text
  template(slot="header") Hi
Open text
Open= name
Page(prompt="?")
Plain.any(thing=1)
#{UI.Badge}(count=2)
#{tag}(href="/" onclick=e => e.type)
Link.nav(href="/a/:id" params={ id: 1 } options={ replace: true } disabled=false onclick=e => e.currentTarget.href) A
p= extra.map(x => x.id)`,
  ),
  "Untyped.pug": `mixin list(items, title, size = 1)
  - var seen = {}, found = [], last = null
  each item, i in items
    - seen[item] = i; found.push(item); last = item
  p= title + size + last + arguments.length
  if block
    block
mixin tree(node)
  each child in node.children.filter(c => c.shown)
    +tree(child)
mixin late
  p= "always" ? word : !"never"
  - for (var word of names)
    p= word
+late
+list(names)
+list(names, "a", "big", "more")
  p inside
+tree(top)
+#{kind}(top)
- var n = 1
- var n = "one"
- let wide = 1
- wide = "very"
- count = count || 0
- const sizes = { small: 1, large: 2 }
- const mode = "a"
if mode === "b"
  p= sizes[size] + n + wide + window.jQuery.fn
- function depth(node) { return node ? 1 + depth(node.parent) : 0 }
- const twice = (run, x) => run(run(x))
p= depth() + twice(x => x + 1, 1)
each value in Object.values(table)
  p= value.name
p= Object.entries(table).map(([key, { id }]) => key + id)
- for (var i = 0; i < 2; i++)
  p= i
- for (var i in table)
  p= i
- names.forEach(function (name, index) {
  p= name + index
- })
each x in []
  p= x.name
- try { JSON.parse(text).map(x => x) } catch (error) { alert(error.message) }
ul(data-each="rows" data-key="$item" data-filter="tags.some(t => t)")
  li(data-tap="pick" onclick=() => setTimeout(() => alert($index)))= $parent.title
p(hidden=$valid)= $errors.name
`,
  "Exports.pug": withSetup(
    `import type { Attrs } from "./Badge.pug"
import Stream from "mithril/stream/index.js"
export type Slot = m.Children
export enum Tone { Calm, Loud }
export const SIZES = ["s", "l"] as const, LIMIT = 3, LABELS = { ok: "OK", nested: { n: 1 } }
export const busy: Stream<boolean> = Stream(false)
export const double = (n: number): number => n * 2
export function label(count: number, unit = "item"): string { return count + unit }
export async function load({ id }: { id: number }, ...rest: string[]) { return id + rest.length }
export class Store { items: string[] = []; constructor(readonly name: string) {} get size(): number { return 0 } }
const hidden = 1`,
    "p= count + hidden",
  ),
};

/** Uses the templates as an app would. Each expected error is checked by TypeScript itself. */
export const app = (extension) => `import m from "mithril";
import Badge, { type Attrs } from "./Badge.${extension}";
import Exports, { busy, double, label, LABELS, LIMIT, load, SIZES, Store, Tone, type Slot } from "./Exports.${extension}";
import Editor from "./Editor.${extension}";
import Field from "./Field.${extension}";
import Grid from "./Grid.${extension}";
import Input from "./Input.${extension}";
import Todos from "./Todos.${extension}";

const attrs: Attrs = { count: 1 };
m(Badge, attrs);
m(Badge, { count: 1, class: "a", key: 1, $opts: {}, oncreate: ({ dom }) => dom.id }, "child");
m(Badge, { $model: attrs, $validation: {}, $context: {} });
m(Field, { label: "Name" });
m(Field);
m(Exports, attrs);
m.mount(document.body, Todos);
m.route(document.body, "/", {
  "/": Field,
  "/:count": Badge,
  "/lazy": { onmatch: async () => (await import("./Todos.${extension}")).default, render: (vnode) => vnode },
});
// @ts-expect-error missing
m(Badge, {});
// @ts-expect-error missing from the model
m(Todos, { $model: { title: "" } });
// @ts-expect-error mistyped
m(Exports, { count: "1" });
// @ts-expect-error misspelt, where the attrs are inferred
m(Field, { lable: "Name" });

type User = { id: number; name: string };
const rows: User[] = [];
m(Grid, { rows, cell: (user: User) => user.name, class: "wide" });
m(Grid, { rows, cell: (user) => user.id });
m(Grid<User>, { rows, cell: (user) => user.name });
m(Editor, { $model: { name: "" }, onsaved: (name) => name.trim() });
interface Labelled { label: string }
m(Input, { label: "" } as Labelled);
m(Input, { label: "", "aria-busy": true, placeholder: "", onkeydown: (event) => event.key });
m.route(document.body, "/", { "/": Grid });
// @ts-expect-error the rows are not of the type that is given
m(Grid<User>, { rows: [{ id: 1 }], cell: () => null });
// @ts-expect-error nor do they meet the constraint
m(Grid, { rows: ["a"], cell: () => null });
// @ts-expect-error a model does not stand in for the attrs beside it
m(Editor, { $model: { name: "" } });
// @ts-expect-error no attribute of an input
m(Input, { label: "", placeholdr: "" });

const slot: Slot = label(double(LIMIT)) + LABELS.nested.n.toFixed() + new Store("a").name + Tone.Calm;
void load({ id: 1 }, "a").then(() => busy(!slot));
// @ts-expect-error the exports keep their types
label("1");
// @ts-expect-error and so do constants
SIZES[0] satisfies "l";
`;

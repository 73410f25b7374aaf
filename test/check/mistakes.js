// Templates with one type mistake each, and what its message must say.
import { withSetup } from "./project.js";

const ATTRS = `interface Todo { id: number; text: string; done: boolean }
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number }
interface Attrs { title: string; count: number; todos: Todo[]; shape: Shape; user?: { name: string } }`;

const typed = (markup, setup = "") => withSetup(`${ATTRS}\n${setup}`, markup);
const using = (markup) =>
  typed(
    markup,
    'import Badge from "./Badge.pug"\nimport Entry from "./Entry.pug"\nimport Loose from "./Loose.pug"\nimport Grid from "./Grid.pug"\nimport Table from "./Table.pug"\nimport Modal from "./Modal.pug"\nimport Input from "./Input.pug"\nimport Editor from "./Editor.pug"\nimport { Classy, Closure } from "./parts.js"',
  );
const owning = (markup) =>
  withSetup(
    `import { validated } from "pugm/runtime"
const draft = { title: "", due: new Date(), homes: [{ city: "" }] }
const form = validated(() => draft, {})
const rename = (person: { name: string }) => person.name`,
    markup,
  );
const script = (code) => `import m from "mithril";\nimport Badge from "./Badge.pug";\n${code}\n`;

export const support = {
  "Badge.pug": withSetup(
    "interface Attrs { count: number; tone?: 'calm' | 'loud'; onpick?(id: number): void }",
    "b(class=tone onclick=() => onpick?.(count))= count",
  ),
  "Entry.pug": withSetup(
    "interface Attrs { label: string; value: string; onchange(next: string): void }",
    'input(title=label data-bind="value")',
  ),
  "Grid.pug": withSetup(
    "interface Attrs<Row extends { id: number }> { rows: Row[]; by?: Row['id']; cell?(row: Row, index: number): m.Children; onpick?: (row: Row) => void }",
    "each row, index in rows\n  p(onclick=() => onpick?.(row))= cell?.(row, index)",
  ),
  "Table.pug": withSetup(
    "interface Attrs<Row> { rows: Row[] }",
    "table(title=`${rows.length}`)&attributes($rest)",
  ),
  "Modal.pug": withSetup(
    "interface Attrs { open: boolean; onopenchange?(open: boolean): void }",
    'dialog(data-bind="open")',
  ),
  "Input.pug": withSetup(
    "interface Attrs { label: string }",
    "input(title=label)&attributes($rest)",
  ),
  "Editor.pug": withSetup(
    "interface Attrs { $model: { name: string }; onsaved(name: string): void }",
    "a(onclick=() => $attrs.onsaved(name))",
  ),
  "Validated.pug": withSetup(
    `import stream from "mithril/stream"
import { validated, validateAsync } from "pugm/runtime"
import * as yup from "yup"
interface Tree { name: string; kids: Tree[]; boss?: Tree | null }
declare const tree: Tree
const draft = { tags: new Set(["a"]), home: stream({ city: "" }), tree }
const form = validated(() => draft, yup.object())
const loose = validated(() => JSON.parse("{}"), { name: async (name: string) => !!name })
const save = form.submit(async (model) => form.setErrors(await validateAsync(model.tree, {})))`,
    `form(onsubmit=save)
  each kid, i in tree.kids
    p #{kid.name} #{form.errors[\`tree.kids.\${i}.boss.name\`]}
  p #{form.errors["tags.0"]} #{form.errors["home.city"]} #{form.errors[""]} #{loose.errors.any}`,
  ),
  "Loose.pug": "p= label\n",
  "Includes.pug": typed("include _part"),
  "IncludesToo.pug": typed("div\n  include _part"),
  "parts.ts": `import m from "mithril";
export class Classy implements m.ClassComponent<{ label: string }> {
  view({ attrs }: m.CVnode<{ label: string }>) { return m("b", attrs.label); }
}
export const Closure: m.ClosureComponent<{ size: number }> = () => ({ view: () => m("i") });
`,
};

export const mistakes = {
  "Name.pug": [typed("h1= «titel"), /'titel' does not exist on type 'Attrs'. Did you mean 'title'/],
  "Interpolation.pug": [typed("p Has #{count.«length} left"), /'length'.*'number'/],
  "Attribute.pug": [typed("a(href=`/${title.«slug}`)"), /'slug'/],
  "Optional.pug": [typed("p= «user.name"), /^'user' is possibly 'undefined'/],
  "Else.pug": [
    typed("if user\n  p ok\nelse\n  each todo in todos\n    p= «user.name"),
    /'user' is possibly/,
  ],
  "Union.pug": [
    typed('if shape.kind === "circle"\n  each todo in todos\n    p= shape.«side'),
    /'side'/,
  ],
  "Case.pug": [typed('case shape.kind\n  when «"oval"\n    p oval'), /"oval"/],
  "LoopItem.pug": [typed("each todo in todos\n  p= todo.«txt"), /'txt'.*'Todo'/],
  "LoopIndex.pug": [typed("each todo, i in todos\n  p= i.«trim()"), /'trim'.*'number'/],
  "LoopList.pug": [
    typed("each n in «count\n  p= n"),
    /A loop needs a list or an object, not 'number'/,
  ],
  "Code.pug": [
    typed("- const «n: string = count\np= n"),
    /'number' is not assignable to type 'string'/,
  ],
  "Argument.pug": [typed("p= title.repeat(«title)"), /'string'.*'number'/],
  "Callback.pug": [typed("p= todos.filter(t => t.«finished).length"), /'finished'/],
  "MixinBody.pug": [typed("mixin row(todo: Todo)\n  p= todo.«label\n+row(todos[0])"), /'label'/],
  "MixinCall.pug": [typed("mixin row(todo: Todo)\n  p= todo.id\n+row(«title)"), /'string'.*'Todo'/],
  "MixinBlock.pug": [typed("mixin box\n  div\n    block\n+box\n  p= title.«nope"), /'nope'/],
  "Event.pug": [
    typed("button(onclick=e => e.«keyName)"),
    /'keyName' does not exist on the click event/,
  ],
  "Target.pug": [
    typed("textarea(oninput=e => e.target.«checked)"),
    /'checked'.*HTMLTextAreaElement/,
  ],
  "NamedHandler.pug": [
    typed("input(onkeydown=press)", "function press(e) { return e.«clientX }"),
    /'clientX'/,
  ],
  "WrongEvent.pug": [
    typed("a(onclick=«press)", "function press(e: KeyboardEvent) { return e }"),
    /cannot handle the click event/,
  ],
  "NoFunction.pug": [typed("a(onclick=«count)"), /'number' cannot handle the click event/],
  "HandlerWrite.pug": [typed('a(onclick=() => «count = "many")'), /'string'.*'number'/],
  "TagHook.pug": [typed("canvas(oncreate=({ dom }) => dom.«play())"), /'play'.*HTMLCanvasElement/],
  "Hook.pug": [typed("p", "function oncreate(vnode) { vnode.attrs.«heading }"), /'heading'/],
  "EarlyDom.pug": [typed("p", "function oninit(vnode) { «vnode.dom.id }"), /'vnode.dom'/],
  "HookResult.pug": [typed("p", 'function «onbeforeupdate() { return "no" }'), /string/],
  "State.pug": [typed("p= draft", 'let draft = ""\n«draft = 3'), /'number'.*'string'/],
  "Root.pug": [typed("p", "$root.todos.push({ id: 1, text: '', done: true, «due: 2 })"), /'due'/],
  "Import.pug": [typed("p= gone", 'import { «gone } from "./parts.js"'), /'gone'/],
  "NoTemplate.pug": [typed("Gone", 'import Gone from "«./Gone.pug"'), /Gone.pug does not exist/],
  "Value.pug": [typed('p(data-value="«titel")'), /'titel' does not exist on type 'Attrs'/],
  "Visible.pug": [typed('p(data-visible="todos.«size > 0")'), /'size' does not exist/],
  "Bind.pug": [typed('input(data-bind="«nam")'), /'nam' does not exist/],
  "BindType.pug": [
    typed('input(type="checkbox" data-bind="«title")'),
    /This control needs a field of type/,
  ],
  "BindState.pug": [
    typed('input(data-bind="«age")', "let age = 0"),
    /type 'string', which 'age' is not/,
  ],
  "BindStream.pug": [
    typed('input(data-bind="«age")', 'import Stream from "mithril/stream"\nconst age = Stream(0)'),
    /type 'string', which 'age' is not/,
  ],
  "BindOptional.pug": [
    typed('input(data-bind="user.«name")'),
    /owner of 'name' is possibly 'undefined'/,
  ],
  "BindChild.pug": [using('Entry(label="a" data-bind="«count")'), /'number'.*'string'/],
  "BindChildAttr.pug": [using('Entry(data-bind="«title")'), /component needs the attr 'label'/],
  "BindChildName.pug": [using('Entry(label="a" data-bind="«titel")'), /'titel' does not exist/],
  "OwnModel.pug": [using('Badge($model={ «count: "x" })'), /'string'.*'number'/],
  "Uncalled.pug": [typed("p= «total", "const total = () => 1"), /function.*`total\(\)`/],
  "UncalledAttribute.pug": [
    typed("a(hidden=«off)", "const off = () => true"),
    /function.*`off\(\)`/,
  ],
  "Generic.pug": [
    withSetup(
      "interface Attrs<T extends { id: number }> { items: T[] }",
      "each item in items\n  p= item.«nope",
    ),
    /'nope'/,
  ],
  "Field.pug": [typed('ul(data-each="todos")\n  li= «txt'), /'txt'.*'Todo'/],
  "Item.pug": [
    typed('ul(data-each="todos")\n  li(data-value="$item.«txt")'),
    /'txt' does not exist/,
  ],
  "Classes.pug": [typed('p(data-class-enable="{ on: «active }")'), /'active' does not exist/],
  "Mistyped.pug": [using("Badge(«count=title)"), /'string' is not assignable to type 'number'/],
  "Literal.pug": [using('Badge(count=1 «tone="shrill")'), /"shrill"/],
  "Misspelt.pug": [using('Badge(count=1 «tome="calm")'), /no attr 'tome'/],
  "Missing.pug": [using('«Badge(tone="calm")'), /Badge needs the attr 'count'/],
  "Bare.pug": [using("p: «Badge"), /Badge needs the attr 'count'/],
  "Inferred.pug": [using("Loose(«lable=title)"), /no attr 'lable'/],
  "ChildEvent.pug": [using("Badge(count=1 onpick=id => id.«trim())"), /'trim'.*'number'/],
  "Spread.pug": [
    using("Badge(«count=title)&attributes({ tone: undefined })"),
    /'string'.*'number'/,
  ],
  "Tap.pug": [using('Badge(count=1 «data-tap="pick")'), /no attr 'onclick'/],
  "Slot.pug": [using('Badge(count=1)\n  template(slot="«header") x'), /no attr 'header'/],
  "Model.pug": [using('«Badge(data-model="shape")'), /count/],
  "Class.pug": [using("Classy(«label=count)"), /'number'.*'string'/],
  "Closure.pug": [using("Closure(«size=title)"), /'string'.*'number'/],
  "Link.pug": [typed("Link(«href=count) go"), /'number'.*'string'/],
  "NoHref.pug": [typed("«Link go"), /Link needs the attr 'href'/],
  "NoComponent.pug": [typed("«Size", "const Size = 3"), /This tag needs a component/],
  "Untyped.pug": [
    typed("p= f(1)", "function f(«r) { return r.nope }"),
    /'r' implicitly has an 'any'/,
  ],
  "UntypedArrow.pug": [withSetup("const f = («r) => r.nope", "p= f(1)"), /'r' implicitly/],
  "Errors.pug": [typed("p= $errors.«titel"), /no field 'titel'.*Did you mean 'title'/],
  "ErrorPath.pug": [typed('p= «$errors["usr.name"]'), /usr\.name/],
  "Option.pug": [
    typed('select(data-bind="count")\n  option(value=1) One\n  option(value=«"two") Two'),
    /takes 'number', and this choice gives it '"two"'/,
  ],
  "OptionText.pug": [typed('select(data-bind="count"): option «1'), /takes 'number'/],
  "OptionInLoop.pug": [
    typed('select(data-bind="title"): optgroup\n  each todo in todos\n    option(value=«todo.id)'),
    /takes 'string', and this choice gives it 'number'/,
  ],
  "Radio.pug": [
    typed('input(type="radio" value=«"oval" data-bind="shape.kind")'),
    /takes '"circle" \| "square"'/,
  ],
  "Member.pug": [
    typed('input(type="checkbox" value=«title data-bind="todos")'),
    /takes 'Todo', and this choice gives it 'string'/,
  ],
  "DirectiveUnion.pug": [
    typed(`p(data-value="shape.kind === 'circle' ? shape.«side : 0")`),
    /'side' does not exist/,
  ],
  "Filter.pug": [typed('ul(data-each="todos" data-filter="«gone")'), /'gone' does not exist/],
  "HandlerUnion.pug": [
    typed('if shape.kind === "circle"\n  a(onclick=async () => shape.«side)'),
    /'side' does not exist/,
  ],
  "TestOnce.pug": [typed("if user && user.«nme\n  a(onclick=() => user.name)"), /'nme'/],
  "Shadowed.pug": [
    typed("- const n = user\nif n\n  a(onclick=() => [user].map((n) => «n.name))"),
    /'n' is possibly 'undefined'/,
  ],
  "AfterLoop.pug": [typed("each todo in todos\n  - var last = todo\np= «last"), /'last'/],
  "LiteralHtml.pug": [typed('<b title="#{title.«nope}">x</b>'), /'nope'/],
  "SlotField.pug": [
    using('Grid(rows=todos)\n  template(slot="cell" let="todo")= todo.«txet'),
    /'txet' does not exist on type 'Todo'/,
  ],
  "SlotIndex.pug": [
    using('Grid(rows=todos)\n  template(slot="cell" let="_, at")= at.«trim()'),
    /'trim'.*'number'/,
  ],
  "SlotPattern.pug": [
    using('Grid(rows=todos)\n  template(slot="cell" let="{ «name }")= name'),
    /'name' does not exist on type 'Todo'/,
  ],
  "SlotName.pug": [using('Grid(rows=todos)\n  template(slot="«cel" let="")'), /no attr 'cel'/],
  "SlotWithoutData.pug": [
    using('Grid(rows=todos)\n  template(slot="«cell") a'),
    /takes data.*let=/,
  ],
  "SlotOptional.pug": [
    using('Grid(rows=todos)\n  template(slot="cell" let="todo")= «user.name + todo.text'),
    /'user' is possibly/,
  ],
  "GenericConstraint.pug": [using("Grid(«rows=title.split(''))"), /'string'.*id: number/],
  "GenericKey.pug": [using("Grid(rows=todos «by='title')"), /'string'.*'number'/],
  "GenericCallback.pug": [using("Grid(rows=todos onpick=todo => todo.«title)"), /'title'.*'Todo'/],
  "GenericRestMissing.pug": [using("«Table(id='a')"), /Table needs the attr 'rows'/],
  "GenericRestClass.pug": [using("«Table.wide"), /Table needs the attr 'rows'/],
  "GenericRestBare.pug": [using("«Table"), /Table needs the attr 'rows'/],
  "GenericBare.pug": [using("«Grid"), /Grid needs the attr 'rows'/],
  "BindNoValue.pug": [using('Modal(data-bind="«todos[0].done")'), /Write `data-bind:open`\./],
  "BindNoValueBeside.pug": [using('Modal(open data-bind="«title")'), /Write `data-bind:open`\./],
  "BindNoPair.pug": [using('Badge(count=1 data-bind="«count")'), /Write `data-bind:name`/],
  "BindNoValueTrim.pug": [
    using('Modal(open «data-bind.trim="title")'),
    /no attr 'value'.*`data-bind:name`/,
  ],
  "BindNumberToText.pug": [typed('input(data-bind="«count")'), /write `data-bind.number`/],
  "BracesHandler.pug": [typed("a(onclick={«go})", "const go = () => {}"), /Write `onclick=go`/],
  "BracesCallback.pug": [using("Badge(count=1 onpick={ «alert })"), /Write `onpick=alert`/],
  "BracesAttr.pug": [using("Badge(«count={count})"), /Write `count=count`/],
  "GenericMissing.pug": [using("«Grid(by=1)"), /Grid needs the attr 'rows'/],
  "GenericInside.pug": [
    withSetup("interface Attrs<T extends { id: number }> { row: T; note: string }", "p= row.«name"),
    /'name' does not exist on type 'T'/,
  ],
  "GenericBinding.pug": [
    withSetup(
      "interface Attrs<T extends { name: string }> { row: T; note: string }",
      'input(type="checkbox" data-bind="«note")',
    ),
    /needs a field of type/,
  ],
  "RestName.pug": [
    using("Input(label='a' «placeholdr='b')"),
    /no attr 'placeholdr'.*'placeholder'/,
  ],
  "RestValue.pug": [using("Input(label='a' «maxlength=todos)"), /'Todo\[\]' is not assignable/],
  "RestEvent.pug": [using("Input(label='a' onkeydown=e => e.«clientX)"), /'clientX'.*keydown/],
  "RestElement.pug": [using("Input(label='a' «href='/')"), /no attr 'href'/],
  "ModelAlone.pug": [using("«Editor($model={ name: title })"), /Editor needs the attr 'onsaved'/],
  "ModelMissing.pug": [using("«Editor(onsaved=() => {})"), /Editor needs the attr '\$model'/],
  "ModelField.pug": [
    withSetup(
      "interface Attrs { $model: { name: string }; onsaved(): void }",
      "a(onclick=«onsaved)",
    ),
    /'onsaved' does not exist/,
  ],
  "ModelAttr.pug": [
    withSetup("interface Attrs { $model: { name: string }; onsaved(): void }", "p= $attrs.«name"),
    /'name' does not exist/,
  ],
  "BesideModel.pug": [using("Badge($model={ count } «tone='calm')"), /'tone'.*\$model/],
  "Escaped.pug": [typed('p(data-value="\\"é\\" + title.«nope")'), /'nope'/],
  "Expected.pug": [
    typed("p= a.«c", "// @ts-expect-error\nconst a: { b: 1 } = { b: 2 }"),
    /'c' does not exist/,
  ],
  "ErrorOfOwned.pug": [owning("p= form.errors.«titel"), /'titel'.*Did you mean 'title'/],
  "ErrorOfItem.pug": [owning('p= «form.errors["homes.0.town"]'), /homes\.0\.town/],
  "ErrorInLoop.pug": [
    owning("each home, i in draft.homes\n  p= «form.errors[`homes.${i}.town`]"),
    /town/,
  ],
  "ErrorMayBeAbsent.pug": [owning("p= «form.errors.title.length"), /possibly 'undefined'/],
  "WrongModel.pug": [owning("form(onsubmit=form.submit(«rename))"), /'name' is missing/],
  "ServerError.pug": [owning('a(onclick=() => form.setErrors({ «name: "Taken" }))'), /'name'/],
  "Pending.pug": [owning("a(onclick=() => (form.«pending = true))"), /read-only/],
  "_part.pug": ["p\n  b= title.«missing\n", /'missing'/],
  "Syntax.pug": ["p= 1 +«* 2\n", /not valid/],
  "misspelt.ts": [script('m(Badge, { count: 1, «tome: "calm" });'), /'tome'/],
  "mistyped.ts": [script('m(Badge, { «count: "1" });'), /'string'.*'number'/],
  "missing.ts": [script("m(Badge, «{ tone: undefined });"), /count/],
  "model.ts": [script("m(Badge, { $model: { «count: true } });"), /'boolean'.*'number'/],
};

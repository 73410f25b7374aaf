// Bindings with one type mistake each, and the same bindings without one.
import { withSetup } from "./project.js";

const SETUP = `import Entry from "./Entry.pug"
import Panel from "./Panel.pug"
import { Switch, TextInput } from "./library.js"
interface Attrs {
  title: string; count: number; isOn: boolean; counts: number[]; answer: "yes" | "no"
  canvas?: HTMLCanvasElement; items: (HTMLLIElement | null)[]; own?: HTMLElement & { stars: number }
}`;
const typed = (markup) => withSetup(SETUP, markup);

export const support = {
  "Panel.pug": withSetup(
    "interface Attrs { open?: boolean; onopenchange?(open: boolean): void; size?: number; onpick?: (id: string) => void }",
    'details(data-bind="open")= size',
  ),
  "library.ts": `import m from "mithril";
export const Switch: m.Component<{ checked?: boolean; onchange?: (on: boolean) => void }> = { view: () => m("i") };
export const TextInput: m.Component<{ value?: string; oninput?: (text: string) => void }> = { view: () => m("i") };
`,
};

const needs = (type) => new RegExp(`needs a field of type '${type}'`);

export const mistakes = {
  "BindNumber.pug": [typed('input(data-bind.number="«title")'), needs("number")],
  "BindTrim.pug": [typed('input(data-bind.trim.lazy="«count")'), needs("string")],
  "BindNumberChild.pug": [typed('Entry(label="a" data-bind.number="«title")'), needs("number")],
  "BindThis.pug": [typed('input(data-bind:this="«canvas")'), needs("HTMLInputElement")],
  "BindThisText.pug": [typed('my-field(data-bind:this="«title")'), needs("HTMLElement")],
  "BindNamed.pug": [typed('Panel(«data-bind:open="title")'), /'string'.*'boolean/],
  "BindNamedAttr.pug": [typed('Switch(«data-bind:chekced.onchange="isOn")'), /'chekced'/],
  "BindNamedCallback.pug": [typed('Panel(«data-bind:size="count")'), /'onsizechange'/],
  "BindCallbackType.pug": [typed('Panel(«data-bind:size.onpick="count")'), /number[^]*string/],
  "BindNamedField.pug": [typed('Panel(data-bind:open="«isOnn")'), /'isOnn' does not exist/],
  "BindTrueValue.pug": [
    typed('input(type="checkbox" true-value=«"yep" false-value="no" data-bind="answer")'),
    /takes '"(yes|no)" \| "(yes|no)"', and this choice gives it '"yep"'/,
  ],
  "BindFalseValue.pug": [
    typed('input(type="checkbox" true-value="yes" «data-bind="answer")'),
    /gives it 'false'/,
  ],
  "BindDialog.pug": [typed('dialog(data-bind="«title")'), needs("boolean")],
  "BindMedia.pug": [typed('audio(data-bind:volume="«isOn")'), needs("number")],
  "BindSize.pug": [typed('p(data-bind:clientWidth="«title")'), needs("number")],
  "BindProperty.pug": [
    typed('input(type="checkbox" data-bind:indeterminate="«count")'),
    needs("boolean"),
  ],
};

export const sound = {
  "Bindings.pug": typed(`input(data-bind.number.lazy="count")
select(multiple data-bind.number="counts"): option 1
input(type="checkbox" true-value="yes" false-value="no" data-bind="answer")
canvas(data-bind:this="canvas" data-bind:clientWidth="count")
each one, at in counts
  li(data-bind:this="items[at]")= one
my-stars(data-bind:this="own" data-bind:value="count" data-bind:theme="title")
dialog(data-bind="isOn")
p(popover data-bind:open="isOn")
video(data-bind:paused="isOn" data-bind:currentTime="count")
p(contenteditable data-bind:innerHTML="title")
Panel(data-bind:open="isOn" onopenchange=(open) => open.valueOf())
Switch(data-bind:checked.onchange="isOn")
TextInput(data-bind.trim.oninput="title")
TextInput(data-bind.number.oninput="count")`),
};

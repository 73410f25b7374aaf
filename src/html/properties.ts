// Mithril sets a property wherever an element has one. Where there is no DOM to ask, these tables
// say what each property does to the attributes. No browser code imports them.
import { lowerCase } from "./names.js";
import { words } from "./words.js";

/** Properties whose attribute has another name. */
export const RENAMED = new Map([
  ["className", "class"],
  ["classList", "class"],
  ["relList", "rel"],
  ["htmlFor", "for"],
  ["httpEquiv", "http-equiv"],
  ["acceptCharset", "accept-charset"],
  ["defaultChecked", "checked"],
  ["defaultSelected", "selected"],
  ["defaultMuted", "muted"],
  ["defaultValue", "value"],
]);

/** Properties whose attribute is there while they are truthy. */
export const BOOLEAN = words(`
  allowFullscreen async autofocus autoplay checked controls default defaultChecked defaultMuted
  defaultSelected defer disabled formNoValidate inert isMap loop multiple muted noModule noValidate
  open playsInline readOnly required reversed selected`);

/** The boolean attributes, which are printed with no value. */
export const BARE = words(`${[...BOOLEAN].map(lowerCase).join(" ")} download hidden itemscope`);

/** Boolean properties whose attribute has a word for true and one for false. */
export const ENUMERATED = new Map([
  ["draggable", ["true", "false"]],
  ["spellcheck", ["true", "false"]],
  ["translate", ["yes", "no"]],
]);

/** Properties for the content, and for state that no attribute holds. */
export const UNPRINTED = words(`
  innerHTML innerText indeterminate selectedIndex selectionStart selectionEnd
  selectionDirection valueAsDate valueAsNumber files scrollTop scrollLeft currentTime volume
  playbackRate defaultPlaybackRate preservesPitch srcObject returnValue`);

/** Other properties that leave a trace in HTML. */
export const REFLECTED = words(`
  accept accessKey action alt autocomplete cite colSpan cols contentEditable dateTime dir download
  height hidden href id innerText inputMode label lang loading max maxLength method min minLength
  name pattern placeholder poster rel role rowSpan rows selectedIndex size slot src srcset start
  step style tabIndex target textContent title type value width wrap`);

/** On these, the property `text` is the content. */
export const hasTextProperty = (tag: string): boolean => /^(a|option|script|title)$/.test(tag);

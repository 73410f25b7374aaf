// Puts HTML together from a template's own source and from values. Only the draw can tell where a
// value lands, since a branch or a mixin may have opened a tag or a quote before it.
import { isEventName } from "../html/names.js";
import { guardRawText } from "../html/raw-text.js";
import { advance, startOfHtml, tokensOf } from "../html/tokenizer.js";

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

/** A start or end tag of `html`, `head` or `body`, and its offsets in the string. */
export interface PageTag {
  readonly tag: string;
  readonly isEndTag: boolean;
  readonly from: number;
  readonly to: number;
}

/** The first `class` of a start tag, up to its closing quote, or else the tag without its end. */
const CLASS =
  /^((?:[^"']|"[^"]*"|'[^']*')*?(?<=[\s"'/])class\s*=\s*(["'])[^]*?)(?=\2)|^[^]*?(?=\/?>$)/i;

const withClass = (tag: string, name: string): string =>
  tag.replace(CLASS, (start, found) => (found ? `${start} ${name}` : `${start} class="${name}"`));

export class HtmlWriter {
  readonly pageTags: PageTag[] = [];
  private tagStart = 0;
  private readonly at = startOfHtml();
  private done = "";
  /** The attribute, the `<` or the raw text being written, which what follows may yet change. */
  private held = "";
  private name = "";
  /** Data chose the attribute's name, and the template did not write its value as a handler. */
  private isSuspect = false;
  /** A value gave the last start tag its name. */
  private isNamedByValue = false;
  /** The last tag was opened by the template, and not by a value. */
  private isOwnTag = false;

  /** `scope` is a class for each element that the template itself opens. */
  constructor(private readonly scope?: string) {}

  /** What the template itself spells out, or without `isOwn`, a trusted value. */
  source(text: string, isOwn = true): void {
    const { at } = this;
    for (const token of tokensOf(text)) {
      const before = at.state;
      const ends = advance(at, token);
      const after = at.state;
      if (before === "raw" && after !== "raw") {
        const endTag = -at.tag.length - 2;
        this.held = guardRawText(at.tag, this.held.slice(0, endTag)) + this.held.slice(endTag);
      }
      // An unquoted value gets quotes, so that it can be empty or hold a space.
      if ((before === "unquoted") !== (after === "unquoted")) this.held += '"';
      const startsName = after === "name" && before !== "name";
      const endsValue = before === "unquoted" && after !== before;
      const isBare = before === "name" || before === "afterName";
      const startsTag = after === "open" && token === "<";
      if (startsName || ends || endsValue || startsTag || (isBare && token === "/")) this.flush();
      if (startsTag) {
        this.isNamedByValue = false;
        this.isOwnTag = isOwn;
        this.tagStart = this.done.length;
      }
      if (after === "name") this.name += token;
      this.held += after === "unquoted" && token === '"' ? "&quot;" : token;
      if (ends) this.endTag();
    }
  }

  /** The value of `=` or `#{}`, with the characters escaped that Pug escapes. */
  data(text: string): void {
    const { state } = this.at;
    this.isNamedByValue ||= state === "open";
    if (state === "open" && text) {
      if (/^[a-z][\w:.-]*$/i.test(text)) return this.source(text);
      this.keepAsText();
      this.held += text;
    } else if (state === "tagName" || /^(beforeName|name|afterName)$/.test(state)) {
      // Spaces part the names of attributes, as in `<input #{flags}>`, but never begin a new one
      // in the middle of a name.
      const illegal = /^(tagName|name)$/.test(state) ? /[\s/='&]/g : /[/='&]/g;
      for (const token of tokensOf(text.replace(illegal, "\uFFFD"))) {
        this.source(token);
        this.isSuspect ||= this.at.state === "name";
      }
    } else if (state === "text") this.held += text;
    else this.content(text);
  }

  /** A handler that the template wrote as a string, and handed to a mixin. */
  handler(text: string): void {
    if (/^(beforeValue|unquoted|"|')$/.test(this.at.state)) this.isSuspect = false;
    this.data(text);
  }

  /** The value of `!=`. It may be markup, but stays inside a value or a script that it stands in. */
  trusted(text: string): void {
    const { state } = this.at;
    this.isNamedByValue ||= state === "open";
    const isQuotedValue = state === "beforeValue" && /^(["'])(?:(?!\1)[^])*\1$/.test(text);
    if (/^(raw|comment|beforeValue|unquoted|"|')$/.test(state) && !isQuotedValue) {
      return this.content(text);
    }
    this.source(text, false);
    if (text && this.at.state === "open") this.keepAsText();
  }

  end(): string {
    if (this.at.state === "raw") this.held = guardRawText(this.at.tag, this.held);
    this.flush();
    return this.done;
  }

  private endTag(): void {
    this.flush();
    const { tag, isEndTag } = this.at;
    if (this.scope && this.isOwnTag && !isEndTag) {
      const { done, tagStart } = this;
      this.done = done.slice(0, tagStart) + withClass(done.slice(tagStart), this.scope);
    }
    if (!/^(html|head|body)$/.test(tag)) return;
    this.pageTags.push({ tag, isEndTag, from: this.tagStart, to: this.done.length });
  }

  /** Text that must not end the value, the comment or the raw text that it is in. */
  private content(text: string): void {
    const { at } = this;
    if (at.state === "raw") {
      // What `<#{tag}>` starts, `</#{tag}>` can end.
      const namesEnd = this.isNamedByValue && at.recent === "</" && text.toLowerCase() === at.tag;
      if (namesEnd) return this.source(text);
      if (text) at.recent = "";
      this.held += text;
    } else if (at.state !== "comment" && at.state !== "open") {
      if (at.state === "beforeValue") this.held += '"';
      if (at.state === "beforeValue") at.state = "unquoted";
      // In a `noscript`, even a `<` in a value could end the element.
      this.held += text.replace(/["'<]/g, reference);
    }
  }

  /** The `<` or `</` just written starts no tag. */
  private keepAsText(): void {
    this.held = this.held.replace("<", "&lt;");
    this.at.state = "text";
  }

  private flush(): void {
    // As with `&attributes`, data sets no handler, and no attribute whose name cannot be one.
    const isDropped = this.isSuspect && (isEventName(this.name) || this.name.includes("\uFFFD"));
    if (!isDropped) this.done += this.held;
    this.held = this.name = "";
    this.isSuspect = false;
  }
}

// pugm/global is the page's own Mithril. Exported this way, `m.Children` and its kin are types too.
export { default } from "mithril";

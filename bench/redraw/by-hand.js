// The same views as the templates beside this file, written as Mithril's guide would have them.
import m from "mithril";

export const Table = {
  view: ({ attrs: { rows, selected, select, remove } }) =>
    m(
      "table.table.table-hover",
      m(
        "tbody",
        rows.map((row) =>
          m("tr", { key: row.id, class: row.id === selected ? "danger" : undefined }, [
            m("td.col-md-1", row.id),
            m("td.col-md-4", m("a", { onclick: () => select(row.id) }, row.label)),
            m(
              "td.col-md-1",
              m(
                "a",
                { onclick: () => remove(row.id) },
                m("span.icon.icon-remove[aria-hidden=true]"),
              ),
            ),
            m("td.col-md-6"),
          ]),
        ),
      ),
    ),
};

export const Form = {
  view: ({ attrs: { fields } }) =>
    m(
      "form",
      fields.map((field) =>
        m("label.field", [
          m("span", field.label),
          m("input[type=text]", {
            value: field.value,
            oninput: (event) => (field.value = event.target.value),
          }),
        ]),
      ),
    ),
};

export const Page = {
  view: ({ attrs: { title, visits } }) =>
    m("main", [
      m("header", [
        m("h1", title),
        m("nav", [
          m("a[href=/]", "Home"),
          m("a[href=/guide]", "Guide"),
          m("a[href=/reference]", "Reference"),
          m("a[href=/about]", "About"),
        ]),
      ]),
      m("section#start", [
        m("h2", "Start"),
        m("p", [
          "Install the package, and ",
          m("em", "compile"),
          " a folder of ",
          m("code", ".pug"),
          " files.",
        ]),
        m("ol", [
          m("li", "Write a template."),
          m("li", "Compile it."),
          m("li", ["Mount the ", m("strong", "component"), "."]),
        ]),
      ]),
      m("section#questions", [
        m("h2", "Questions"),
        m("dl", [
          m("dt", "Is it small?"),
          m("dd", ["Only the helpers that are ", m("a[href=/helpers]", "used"), " are imported."]),
          m("dt", "Is it typed?"),
          m("dd", ["Each module has its ", m("a[href=/types]", "declarations"), "."]),
          m("dt", "Is it quick?"),
          m("dd", ["Static parts are ", m("a[href=/speed]", "skipped"), "."]),
        ]),
      ]),
      m("p.visits", [visits, " visits"]),
      m(
        "footer",
        m("ul", [
          m("li", m("a[href=/terms]", "Terms")),
          m("li", m("a[href=/privacy]", "Privacy")),
          m("li", m("a[href=/contact]", "Contact")),
        ]),
      ),
    ]),
};

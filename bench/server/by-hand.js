// The same pages, as Mithril's documentation would write them.
import m from "mithril";

const classes = (...names) => names.filter(Boolean).join(" ") || undefined;

export const Mailbox = {
  view: ({ attrs: { folder, mails, selected, open, star } }) =>
    m("section.mailbox", [
      m("h1", `${folder} (${mails.length})`),
      m(
        "ul",
        mails.map((mail) => {
          const names = classes(mail.id === selected && "selected", mail.unread && "unread");
          return m("li.mail", { key: mail.id, class: names, onclick: () => open(mail) }, [
            m("img.avatar", { src: mail.avatar, alt: "" }),
            m("span.from", { title: mail.address }, mail.from),
            m("a.subject", { href: `/mail/${mail.id}` }, mail.subject),
            m("span.preview", mail.preview),
            mail.hasFiles && m("span.files", "Files"),
            m("time", { datetime: mail.date }, mail.date),
            m(
              "button.star[type=button][aria-label=Star]",
              { onclick: () => star(mail) },
              mail.starred ? "★" : "☆",
            ),
          ]);
        }),
      ),
    ]),
};

const Layout = {
  view: ({ attrs, children }) => m(".layout", m("h1", attrs.title), m("main", children)),
};

const Avatar = {
  view: ({ attrs: { person } }) => m("img.avatar", { src: person.avatar, alt: person.name }),
};

const Badge = {
  view: ({ attrs, children }) => m("span.badge", { class: attrs.kind }, children),
};

function Card(initial) {
  let isOpen = initial.attrs.person.id % 5 === 0;
  return {
    view: ({ attrs, children }) =>
      m("article.card", { class: classes(isOpen && "open") }, [
        m("header", m(Avatar, { person: attrs.person }), attrs.header),
        m(".body", children),
        m(
          "footer",
          m("button[type=button]", { onclick: () => (isOpen = !isOpen) }, isOpen ? "Less" : "More"),
        ),
      ]),
  };
}

export const Team = {
  view: ({ attrs: { title, people } }) =>
    m(
      Layout,
      { title },
      people.map((person) => {
        const header = [m("h2", person.name), m(Badge, { kind: person.role }, person.role)];
        return m(Card, { key: person.id, person, header }, [
          m("p.bio", person.bio),
          m("a", { href: `mailto:${person.email}` }, "Write"),
        ]);
      }),
    ),
};

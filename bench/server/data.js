const ROWS = 200;
const NAMES = ["Ann Archer", "Bo Berg", "Carla Cruz", "Dev D'Souza", "Eva Engström"];
const rows = (make) =>
  Array.from({ length: ROWS }, (_, index) => make(index + 1, NAMES[index % 5]));

/** By page. One text in ten has a character that must be escaped. */
export const DATA = {
  Mailbox: {
    folder: "Inbox",
    selected: 7,
    open() {},
    star() {},
    mails: rows((id, from) => ({
      id,
      from,
      address: `sender${id}@example.org`,
      avatar: `/avatars/${id}.png`,
      subject: id % 10 ? `Notes from meeting ${id}` : `Q&A <${id}>`,
      preview: `Here is what we agreed on in meeting ${id}, and who does what next.`,
      date: `2026-03-${10 + (id % 19)}`,
      unread: id % 3 === 0,
      starred: id % 7 === 0,
      hasFiles: id % 4 === 0,
    })),
  },
  Team: {
    title: "Our team",
    people: rows((id, name) => ({
      id,
      name,
      role: ["admin", "editor", "reader"][id % 3],
      email: `person${id}@example.org`,
      avatar: `/avatars/${id}.png`,
      bio: `Has worked on ${id % 10 ? "printing" : "R&D"} for ${id} weeks, and likes long walks.`,
    })),
  },
};

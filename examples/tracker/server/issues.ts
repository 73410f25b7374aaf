// The issues, kept in memory.
import { validate, type Errors } from "pugm/runtime";
import { rulesOf, type Draft, type Issue, type Person, type Priority } from "../src/issue.ts";

const MOST_OPEN = 3;

const SAMPLES: [string, Priority, Person | null, isOpen: boolean, details: string][] = [
  ["Search ignores accents", "Medium", "Ada", true, "A search for “cafe” should find “café”."],
  ["Export stops at 1,000 rows", "High", "Grace", true, "The file ends with no warning."],
  ["Add a dark theme", "Low", "Alan", false, "Follow the system’s setting."],
  ["Sign-in loops in private windows", "High", "Ada", true, "It needs third-party cookies."],
  ["Dates show in the wrong zone", "Medium", null, true, "They show in the server’s zone."],
  ["Document the shortcuts", "Low", "Edsger", true, "One page, linked from the help menu."],
  ["Uploads lose their names", "Medium", "Ada", true, "Each is saved as “blob”."],
];

export const issues = new Map<number, Issue>(
  SAMPLES.map(([title, priority, assignee, isOpen, details], index) => [
    index + 1,
    { id: index + 1, title, details, priority, assignee, isOpen },
  ]),
);

let lastId = issues.size;

const othersThan = (id: number | undefined) => [...issues.values()].filter((one) => one.id !== id);

export const isFree = (title: string, id?: number): boolean =>
  othersThan(id).every((other) => other.title.toLowerCase() !== title.toLowerCase());

/** Rules apply to each item of a list, so what a client sends is first tested for its types. */
const TYPES = {
  _outer: { required: true, type: "object" },
  title: { _outer: { type: "string" } },
  details: { _outer: { type: "string" } },
  priority: { _outer: { type: "string" } },
  assignee: { _outer: { type: "string" } },
  isOpen: { _outer: { required: true, type: "boolean" } },
};

export function save(sent: unknown, id?: number): { issue: Issue } | { errors: Errors } {
  let errors = validate(sent, TYPES);
  if (Object.keys(errors).length > 0) return { errors };

  const { title, details, priority, assignee, isOpen } = sent as Draft;
  const rules = rulesOf((title) => isFree(title, id));
  errors = validate(sent, rules);
  // Only the server knows this rule. The form shows its error through `setErrors`.
  const held = othersThan(id).filter((other) => other.isOpen && other.assignee === assignee);
  if (assignee && isOpen && held.length >= MOST_OPEN)
    errors.assignee = `${assignee} has ${MOST_OPEN} open issues already.`;
  if (Object.keys(errors).length > 0) return { errors };

  id ??= ++lastId;
  const issue = { id, title, details: details ?? "", priority, assignee: assignee || null, isOpen };
  issues.set(id, issue);
  return { issue };
}

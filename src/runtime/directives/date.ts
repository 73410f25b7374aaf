import type { ElementAttrs } from "../hooks.js";
import { bind, type Binder, type Control } from "./field.js";
import { showText } from "./text.js";
import { toText } from "./values.js";

const DAY = 864e5;

const pad = (number: number, width = 2): string => `${number}`.padStart(width, "0");

/** `2024-01-31T09:30:00`, in local time: that is the day and the hour that the user means. */
const localText = (date: Date): string =>
  `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}T` +
  date.toTimeString().slice(0, 8);

function formatDate(date: Date, attrs: ElementAttrs): string {
  const { Type, Step, type = Type, step = Step } = attrs;
  const [day, time] = localText(date).split("T") as [string, string];
  if (type === "week") {
    // A week belongs to the year of its Thursday.
    const thursday = new Date(Date.parse(day) + (3 - ((date.getDay() + 6) % 7)) * DAY);
    const year = pad(thursday.getUTCFullYear(), 4);
    return `${year}-W${pad(Math.floor((+thursday - Date.parse(`${year}-01`)) / DAY / 7) + 1)}`;
  }
  if (type === "date") return day;
  if (type === "month") return day.slice(0, -3);
  // Seconds that the control's step does not allow would make it invalid.
  const text = type === "time" ? time : `${day}T${time}`;
  return step === "any" || (step as number) % 60 ? text : text.slice(0, -3);
}

const date: Control<HTMLInputElement> = {
  attr: "value",
  on: ["oninput"],
  format: (value, attrs) =>
    value instanceof Date ? (isNaN(+value) ? "" : formatDate(value, attrs)) : toText(value),
  parse({ dom, memo }) {
    const { type, value } = dom;
    if (!memo) return value;
    // What the control does not show is kept, so a date field and a time field can share a Date.
    const [day, time] = localText(memo as Date).split("T");
    const typed = type === "week" ? dom.valueAsDate?.toJSON().slice(0, 10) : value;
    const text = type === "time" ? `${day}T${value}` : `${typed}T${time}`.split("T", 2).join("T");
    const next = new Date(text);
    return value && !isNaN(+next) ? next : null;
  },
  show(field, value, reset) {
    // A cleared field holds `null`, and must still give a Date when it is filled in again.
    if (value != null) field.memo = value instanceof Date && (isNaN(+value) ? new Date(0) : value);
    showText(field, value, reset);
  },
};

export const bindDate: Binder<string | Date> = (attrs, ...target) => bind(date, attrs, target);

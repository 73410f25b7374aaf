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

/** From the attrs, since a browser that lacks a type of field calls it "text". */
const typeIn = (attrs: ElementAttrs): string => `${attrs.type ?? attrs.Type}`.toLowerCase();

const daysSinceMonday = (date: Date): number => (date.getDay() + 6) % 7;

function formatDate(date: Date, attrs: ElementAttrs): string {
  const type = typeIn(attrs);
  const step = attrs.step ?? attrs.Step;
  const [day, time] = localText(date).split("T") as [string, string];
  if (type === "week") {
    // A week belongs to the year of its Thursday.
    const thursday = new Date(Date.parse(day) + (3 - daysSinceMonday(date)) * DAY);
    const year = pad(thursday.getUTCFullYear(), 4);
    return `${year}-W${pad(Math.floor((+thursday - Date.parse(`${year}-01`)) / DAY / 7) + 1)}`;
  }
  if (type === "date") return day;
  if (type === "month") return day.slice(0, -3);
  // Seconds that the control's step does not allow would make it invalid.
  const text = type === "time" ? time : `${day}T${time}`;
  return step === "any" || (step as number) % 60 ? text : text.slice(0, -3);
}

/** `2024-02`, on the day of the month that `old` has, or on the last if the month is shorter. */
function dayInMonth(text: string, old: Date | undefined): Date {
  const day = new Date(`${text}-01T12:00`);
  const last = new Date(day);
  last.setMonth(day.getMonth() + 1, 0);
  day.setDate(Math.min(old?.getDate() ?? 1, last.getDate()));
  return day;
}

/** `2024-W05`, on the weekday that `old` has. The first week is the one with 4 January in it. */
function dayInWeek(text: string, old: Date | undefined): Date {
  const [year, week] = text.split("-W");
  const day = new Date(`${year}-01-04T12:00`);
  const weekday = old ? daysSinceMonday(old) : 0;
  day.setDate(4 - daysSinceMonday(day) + (Number(week) - 1) * 7 + weekday);
  return day;
}

/** What the field does not show is kept from `old`, so a date field and a time field can share one. */
function parseDate(text: string, old: Date | undefined, attrs: ElementAttrs): Date | null {
  const type = typeIn(attrs);
  const [oldDay, oldTime] = old ? localText(old).split("T") : ["1970-01-01", "00:00"];
  if (type === "month" || type === "week") {
    // Firefox and Safari show these as text fields, so the text may be anything.
    const day = (type === "month" ? dayInMonth : dayInWeek)(text, old);
    if (isNaN(+day) || formatDate(day, attrs) !== text) return null;
    text = localText(day).split("T")[0]!;
  }
  const next = new Date(
    type === "time" ? `${oldDay}T${text}` : text.includes("T") ? text : `${text}T${oldTime}`,
  );
  return text && !isNaN(+next) ? next : null;
}

const date: Control<HTMLInputElement> = {
  attr: "value",
  on: ["oninput"],
  format: (value, attrs) =>
    value instanceof Date ? (isNaN(+value) ? "" : formatDate(value, attrs)) : toText(value),
  parse: ({ dom, memo, attrs }) =>
    memo instanceof Date ? parseDate(dom.value, isNaN(+memo) ? undefined : memo, attrs) : dom.value,
  show(field, value, reset) {
    // A cleared field holds `null`, and must still give a Date when it is filled in again.
    if (value != null) field.memo = value;
    showText(field, value, reset);
  },
};

export const bindDate: Binder<string | Date> = (attrs, ...target) => bind(date, attrs, target);

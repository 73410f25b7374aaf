import m from "mithril";

export const toasts = new Set<{ text: string }>();

/** Shows a message for a few seconds. */
export function notify(text: string): void {
  const toast = { text };
  toasts.add(toast);
  setTimeout(() => {
    toasts.delete(toast);
    m.redraw();
  }, 3000);
}

// What the page and the server both know of an issue.
export const PEOPLE = ["Ada", "Alan", "Edsger", "Grace"] as const;
export const PRIORITIES = ["Low", "Medium", "High"] as const;

export type Person = (typeof PEOPLE)[number];
export type Priority = (typeof PRIORITIES)[number];

export interface Draft {
  title: string;
  details: string;
  priority: Priority;
  assignee: Person | null;
  isOpen: boolean;
}

export interface Issue extends Draft {
  id: number;
}

/** The page asks the server whether a title is free, and the server looks it up. */
export const rulesOf = (isFree: (title: string) => boolean | Promise<boolean>) => ({
  title: [
    { required: true, message: "Give the issue a title." },
    { minlength: 5, maxlength: 80 },
    Object.assign((title: string) => isFree(title), { message: "Another issue has this title." }),
  ],
  details: { maxlength: 2000 },
  priority: { required: true, element: PRIORITIES },
  assignee: { element: PEOPLE },
});

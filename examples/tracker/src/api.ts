import m from "mithril";
import type { ErrorsOf } from "pugm/runtime";
import type { Draft, Issue } from "./issue";

/** Mithril redraws when the promise settles. A draft that is refused (422) is an answer too. */
const request = <Result>(method: string, path: string, data?: { params?: object; body?: object }) =>
  m.request<Result>({
    method,
    url: `/api${path}`,
    ...data,
    responseType: "json",
    extract({ status, response }) {
      if (status === 200 || status === 422) return response;
      throw new Error(response?.message ?? "The server did not answer.");
    },
  });

export const listIssues = () => request<Issue[]>("GET", "/issues");

export const getIssue = (id: string) => request<Issue>("GET", "/issues/:id", { params: { id } });

export const deleteIssue = (id: number) => request<boolean>("DELETE", `/issues/${id}`);

/** `id` is the issue that may have the title already. */
export const isFree = (title: string, id?: number) =>
  request<boolean>("GET", "/is-free", { params: { title, id } });

type Saved = { issue: Issue } | { errors: ErrorsOf<Draft> };

export const saveIssue = (body: Draft, id?: number) =>
  id
    ? request<Saved>("PUT", `/issues/${id}`, { body })
    : request<Saved>("POST", "/issues", { body });

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

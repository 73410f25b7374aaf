import { TEMPLATE_EXTENSION } from "../../compiler/parse/extensions.js";

export function isTemplateUrl(url: string | undefined): url is string {
  return url?.startsWith("file:") === true && TEMPLATE_EXTENSION.test(new URL(url).pathname);
}

/** Whether a failed import is one that pugm can supply, for a template outside any project. */
export function canSupply(specifier: string, error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return /^(mithril|pugm)(\/|$)/.test(specifier) && /^(ERR_)?MODULE_NOT_FOUND$/.test(code ?? "");
}

/** The main thread's answer to the hooks' thread. */
export type Reply = { source: string } | { fault: Record<string, unknown> };

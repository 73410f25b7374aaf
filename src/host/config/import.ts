/** A real `import()`. The bundled command cannot make one itself, so this file stays outside it. */
export function importModule(url: string): Promise<unknown> {
  return import(/* @vite-ignore */ url);
}

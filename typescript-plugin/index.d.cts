/** The plugin for tsserver. Name it in the `plugins` of a tsconfig. */
declare const plugin: unknown;
export = plugin;

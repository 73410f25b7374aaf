/** The callback through which a component reports an attr: `onchange`, or `onopenchange` for `open`. */
export const callbackFor = (name: string): string => `on${name === "value" ? "" : name}change`;

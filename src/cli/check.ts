// Replaced by the real command.
export const check: (args: object) => Promise<number> = async () => 2;

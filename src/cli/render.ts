// Replaced by the real command.
export const render: (args: object) => Promise<number> = async () => 2;

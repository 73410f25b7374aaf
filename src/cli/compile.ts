export const compile: (args: object) => Promise<number> = async () => 2;

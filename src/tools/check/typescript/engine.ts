// What `pugm check` asks of TypeScript. Versions 5 and 6 have one API, and version 7 another.

/** Files that TypeScript sees in front of the disk. `undefined` leaves the answer to the disk. */
export interface Overlay {
  exists(file: string): boolean | undefined;
  read(file: string): string | undefined;
  realPath(file: string): string | undefined;
}

/** A tsconfig as TypeScript reads it, with `extends` and `include` resolved. */
export interface ParsedConfig {
  readonly fileNames: readonly string[];
  readonly options: {
    readonly paths?: Record<string, string[]>;
    readonly baseUrl?: string;
    /** The folder of the config that declares `paths`. */
    readonly pathsBasePath?: string;
    readonly declaration?: boolean;
    readonly composite?: boolean;
  };
  /** The JSON, with the top-level fields that it inherits. TypeScript 7.0 does not give it. */
  readonly raw?: unknown;
}

export interface TypeScriptError {
  readonly file: string | undefined;
  /** Offsets into the file's text, after any byte order mark. */
  readonly start: number;
  readonly end: number;
  /** The 2322 of TS2322. */
  readonly number: number;
  /** The message, then its details, one a line. */
  readonly text: string;
}

export type Stage = "syntax" | "types" | "declarations";

export interface Program {
  readonly files: readonly string[];
  /** The errors of the config, and those that belong to no file. */
  generalErrors(): Promise<TypeScriptError[]>;
  errorsOf(file: string, stage: Stage): Promise<TypeScriptError[]>;
}

export interface Engine {
  parseConfig(file: string): Promise<ParsedConfig>;
  createProgram(config: string): Promise<Program>;
  close(): Promise<void>;
}

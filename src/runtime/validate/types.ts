/** Messages by path, such as `addresses.0.city`. A fault of the whole model has the path `""`. */
export type Errors = Record<string, string>;

/** Valibot also gives the collection and the item, and no key for an item of a Set. */
export type PathStep =
  PropertyKey | { readonly key: unknown; readonly input?: unknown; readonly value?: unknown };

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly PathStep[] | null | undefined;
}

export interface SchemaResult {
  readonly issues?: readonly SchemaIssue[] | null | undefined;
}

/** The part of https://standardschema.dev that `validate` needs. */
export interface StandardSchema {
  readonly "~standard": {
    readonly vendor?: string;
    readonly validate: (value: unknown) => SchemaResult | Promise<unknown>;
  };
}

/** Passes by returning something truthy, or a promise of that. `this` is the model too. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each test knows its own field
export type Test = (this: any, value: any, model: any) => unknown;

/** Rules for a value, and for its fields by their names. */
export interface RuleSet {
  readonly [ruleOrField: string]: Validation | Setting;
}

type Setting =
  string | number | boolean | Date | RegExp | null | undefined | readonly (Setting | object)[];

export type Validation = StandardSchema | Test | RuleSet | readonly Validation[];

/**
 * Gets the answer of `rule`, a function or a schema, by calling `run`, and decides what becomes of a
 * promise. `input` is all that the answer depends on. `isAsync` says that the rule gave one before.
 */
export type Ask = <Result>(
  run: (isAsync?: boolean) => Result | PromiseLike<Result>,
  path: string,
  rule: unknown,
  input: unknown,
) => Result;

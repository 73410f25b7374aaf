/** Messages by path, such as `addresses.0.city`. A fault of the whole model has the path `""`. */
export type Errors = Record<string, string>;

/** Valibot also gives the collection and the item, and no key for an item of a Set. */
export type PathStep =
  PropertyKey | { readonly key: unknown; readonly input?: unknown; readonly value?: unknown };

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly PathStep[] | null | undefined;
}

/** The part of https://standardschema.dev that `validate` needs. */
export interface StandardSchema {
  readonly "~standard": {
    readonly vendor?: string;
    readonly validate: (
      value: unknown,
    ) => { readonly issues?: readonly SchemaIssue[] | null | undefined } | Promise<unknown>;
  };
}

/** Passes by returning something truthy. `this` is the model too. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each test knows its own field
export type Test = (this: any, value: any, model: any) => unknown;

/** Rules for a value, and for its fields by their names. */
export interface RuleSet {
  readonly [ruleOrField: string]: Validation | Setting;
}

type Setting =
  string | number | boolean | Date | RegExp | null | undefined | readonly (Setting | object)[];

export type Validation = StandardSchema | Test | RuleSet | readonly Validation[];

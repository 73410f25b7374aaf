/** Messages by path, such as `addresses.0.city`. A fault of the whole model has the path `""`. */
export type Errors = Record<string, string>;

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The part of https://standardschema.dev that `validate` needs. */
export interface StandardSchema {
  readonly "~standard": {
    readonly validate: (
      value: unknown,
    ) => { readonly issues?: readonly SchemaIssue[] | undefined } | Promise<unknown>;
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

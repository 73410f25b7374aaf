import m from "mithril";
import { enableValidation } from "../directives/validation.js";
import { checkArguments, hydrate } from "../hydrate/index.js";
import type { Validation } from "../validate/index.js";

/** Any Mithril component. A mount point in a page's HTML cannot be checked against its attrs. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- attrs are both read and written
export type View = m.ComponentTypes<any, any>;

/** A model that brings its own rules. */
export interface ModelWithRules {
  dataModel: object;
  validation?: Validation;
}

export interface MountOptions {
  /** Read and written in place. Default: an empty object. */
  model?: object | ModelWithRules;
  /** Replaces the rules that `model` brings. */
  validation?: Validation;
  /** `$context` in the view: anything with `emit`, such as a Node EventEmitter. */
  context?: object;
  /** `$opts` in the view. Default: an empty object. */
  opts?: unknown;
  /** These three are what the listeners of `data-tap` and `data-event-*` are told. */
  viewName?: string;
  modelName?: string;
  ctrl?: unknown;
}

const OPTIONS = /^(model|validation|context|opts|viewName|modelName|ctrl)$/;

export function withRules(model: object | null | undefined): ModelWithRules {
  return model && "dataModel" in model ? (model as ModelWithRules) : { dataModel: model ?? {} };
}

/** Mounts a view, and returns a function that unmounts it. */
export function mount(element: Element, view: View, options: MountOptions = {}): () => void {
  checkArguments("mount", element, view);
  const unknown = Object.keys(options).find((name) => !OPTIONS.test(name));
  if (unknown) {
    throw new TypeError(`pugm: mount has no option "${unknown}". Give the data as { model }.`);
  }
  const { dataModel, validation } = withRules(options.model);
  const attrs = {
    $model: dataModel,
    $validation: options.validation ?? validation,
    $context: options.context,
    $opts: options.opts ?? {},
    $viewName: options.viewName,
    $modelName: options.modelName,
    $ctrl: options.ctrl,
  };
  enableValidation();

  // Once something else is mounted here, the element is no longer ours to clear.
  let isMounted = true;
  const unmount = (): void => {
    if (isMounted) m.mount(element, null);
  };
  try {
    hydrate(element, { view: () => m(view, { ...attrs }), onremove: () => (isMounted = false) });
  } catch (error) {
    // Mithril would try the view again, and fail again, on each redraw of every other island.
    unmount();
    throw error;
  }
  return unmount;
}

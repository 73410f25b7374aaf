// pugm/mithrilier/runtime: what a module from `generateMithrilJS` requires. It ships to browsers.
import { mount, withRules, type View } from "../runtime/islands/mount.js";
import type { Fields } from "../runtime/validate/values.js";
import { controllerOf } from "./controller.js";
import { withGetters } from "./rules.js";

export interface Context {
  emit?(name: string, ...values: unknown[]): unknown;
}

/** Returns a function that unmounts the view. `envOptions` is not used. */
export type Mount = (
  model: object,
  context: Context | null | undefined,
  viewName: string,
  modelName: string,
  element: Element,
  envOptions?: unknown,
  opts?: unknown,
) => () => void;

export function mounter(view: View): Mount {
  return (given, context, viewName, modelName, element, _envOptions, opts) => {
    const model = withRules(given);
    const ctrl = controllerOf(model.dataModel as Fields, modelName);
    context?.emit?.(`init${viewName}ViewModel`, model.dataModel);
    context?.emit?.(`init${viewName}Controller`, ctrl);
    const placement = { model: model.dataModel, controller: ctrl };
    const { vcs } = (context as Record<string, { vcs?: object[] }> | undefined)?.[modelName] ?? {};
    vcs?.push(placement);

    const options = { model, context: context ?? undefined, opts, viewName, modelName, ctrl };
    const unmount = mount(element, view, { ...options, validation: withGetters(model.validation) });
    return () => {
      if (vcs?.includes(placement)) vcs.splice(vcs.indexOf(placement), 1);
      unmount();
    };
  };
}

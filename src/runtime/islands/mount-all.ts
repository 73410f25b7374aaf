import { mount, type View } from "./mount.js";

export interface MountAllOptions {
  /** By the names that `data-mount` gives. */
  views: Record<string, View>;
  /** By the names that `data-model` gives. Each is an object, or `{ dataModel, validation }`. */
  models?: Record<string, object>;
  context?: object;
  /** Where to look for mount points. Default: the document. */
  root?: ParentNode;
}

const MOUNT_POINTS = "[data-mount],[data-bind]";

function lookUp<Value>(kind: string, known: Record<string, Value>, name: string): Value {
  if (Object.hasOwn(known, name)) return known[name]!;
  const names = Object.keys(known).join(", ") || "none";
  throw new Error(`pugm: there is no ${kind} "${name}". The known ${kind}s are: ${names}.`);
}

function optsOf(element: Element, viewName: string): unknown {
  try {
    return JSON.parse(element.getAttribute("data-opts") || "{}");
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`pugm: the data-opts of "${viewName}" is not JSON: ${reason}`, { cause });
  }
}

/**
 * Mounts each mount point, and returns a function that unmounts them all. A faulty one is thrown
 * after the others have mounted, as an error that has this function as `unmount`.
 */
export function mountAll({
  views,
  models = {},
  context,
  root = document,
}: MountAllOptions): () => void {
  const points = [...root.querySelectorAll(MOUNT_POINTS)];
  if ((root as Partial<Element>).matches?.(MOUNT_POINTS)) points.unshift(root as Element);
  const unmounts: (() => void)[] = [];
  const errors: unknown[] = [];
  for (const element of points) {
    const mounts = element.getAttribute("data-mount");
    const viewName = mounts ?? element.getAttribute("data-bind")!;
    // One inside another went with the outer one's old content, and `text: name` is Knockout's.
    if (!root.contains(element) || (mounts === null && viewName.includes(":"))) continue;
    try {
      const view = lookUp("view", views, viewName);
      const named = element.getAttribute("data-model");
      const modelName = named || viewName;
      const hasModel = named || Object.hasOwn(models, modelName);
      const model = hasModel ? lookUp("model", models, modelName) : {};
      const opts = optsOf(element, viewName);
      unmounts.push(mount(element, view, { model, context, opts, viewName, modelName }));
    } catch (error) {
      errors.push(error);
    }
  }
  const unmount = (): void => unmounts.forEach((one) => one());
  if (errors.length === 0) return unmount;
  const message = errors.map((error) => (error as Partial<Error>)?.message ?? error).join("\n");
  throw Object.assign(new AggregateError(errors, message, { cause: errors[0] }), { unmount });
}

// Loose types for imports of templates. TypeScript uses them only where it finds no real ones.

declare module "*.pug" {
  const component: import("pugm/internal").UntypedComponent;
  export default component;
}

declare module "*.jade" {
  const component: import("pugm/internal").UntypedComponent;
  export default component;
}

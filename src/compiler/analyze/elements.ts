// Facts about HTML and SVG elements.
import { words } from "../js/words.js";
import type { Mode } from "./tree.js";

export const VOID = words("area base br col embed hr img input link meta param source track wbr");

export const OPTIONAL_END = words(`
  body caption colgroup dd dt head html li optgroup option p rp rt tbody td tfoot th thead tr`);

export const HTML = words(`
  a abbr acronym address area article aside audio b base bdi bdo big blockquote body br button
  canvas caption center cite code col colgroup data datalist dd del details dfn dialog dir div dl dt
  em embed fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header
  hgroup hr html i iframe img input ins kbd label legend li link main map mark marquee math menu
  meta meter nav nobr noscript object ol optgroup option output p param picture pre progress q rp rt
  ruby s samp script search section select slot small source span strike strong style sub summary
  sup svg table tbody td template textarea tfoot th thead time title tr track tt u ul var video wbr`);

export const isComponentName = (name: string): boolean =>
  /^[A-Z]\w*$/.test(name) && !(name === name.toUpperCase() && HTML.has(name.toLowerCase()));

const byLowerCase = (list: string): ReadonlyMap<string, string> =>
  new Map([...words(list)].map((name) => [name.toLowerCase(), name]));

/** Names that only SVG has, so that they are known even at the top of a mixin or a component. */
export const SVG_TAGS = byLowerCase(`
  animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix
  feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
  feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge
  feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence
  filter foreignObject g image line linearGradient marker mask metadata mpath path pattern polygon
  polyline radialGradient rect set stop svg switch symbol text textPath tspan use view`);

/** An HTML parser gives these their capitals back. */
export const SVG_ATTRIBUTES = byLowerCase(`
  attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits diffuseConstant
  edgeMode filterUnits glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength
  keyPoints keySplines keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits markerWidth
  maskContentUnits maskUnits numOctaves pathLength patternContentUnits patternTransform patternUnits
  pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits refX refY
  repeatCount repeatDur requiredExtensions requiredFeatures specularConstant specularExponent
  spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage tableValues targetX
  targetY textLength viewBox viewTarget xChannelSelector yChannelSelector zoomAndPan`);

/** How the content of an element is read. */
export function contentMode(tag: string, svg: boolean): Mode {
  if (svg) return tag === "foreignObject" ? "html" : "svg";
  if (tag === "script" || tag === "style" || tag === "xmp") return "raw";
  return tag === "textarea" || tag === "title" ? "rcdata" : "html";
}

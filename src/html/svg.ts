// SVG and MathML, as an HTML parser reads them.
import { lowerCase } from "./names.js";
import { words } from "./words.js";

const byLowerCase = (list: string): ReadonlyMap<string, string> =>
  new Map([...words(list)].map((name) => [name.toLowerCase(), name]));

/** Names that only SVG has, so that they are known even at the top of a mixin or a component. */
export const SVG_TAGS = /* @__PURE__ */ byLowerCase(`
  animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix
  feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
  feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge
  feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence
  filter foreignObject g image line linearGradient marker mask metadata mpath path pattern polygon
  polyline radialGradient rect set stop svg switch symbol text textPath tspan use view`);

/** An HTML parser gives these their capitals back. */
const SVG_ATTRIBUTES = /* @__PURE__ */ byLowerCase(`
  attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits diffuseConstant
  edgeMode filterUnits glyphRef gradientTransform gradientUnits kernelMatrix kernelUnitLength
  keyPoints keySplines keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits markerWidth
  maskContentUnits maskUnits numOctaves pathLength patternContentUnits patternTransform patternUnits
  pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits refX refY
  repeatCount repeatDur requiredExtensions requiredFeatures specularConstant specularExponent
  spreadMethod startOffset stdDeviation stitchTiles surfaceScale systemLanguage tableValues targetX
  targetY textLength viewBox viewTarget xChannelSelector yChannelSelector zoomAndPan`);

/** The children of these SVG elements are HTML. The names are in lower case. */
export const HTML_IN_SVG = /* @__PURE__ */ words("foreignobject desc title");

/** The children of these MathML elements are HTML. */
export const HTML_IN_MATH = /* @__PURE__ */ words("mi mo mn ms mtext");

/** The name that a parser gives an attribute in SVG: `viewbox` is `viewBox`, and `CX` is `cx`. */
export const svgName = (written: string): string =>
  SVG_ATTRIBUTES.get(lowerCase(written)) ?? lowerCase(written);

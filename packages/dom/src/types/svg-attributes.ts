// SVG's own spellings. TypeScript does not check a name with a hyphen, such as `stroke-width`.

type Words<Text> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;

type Name = Words<
  | 'id lang role tabindex autofocus nonce href target version requiredExtensions systemLanguage'
  | 'x y z x1 y1 x2 y2 cx cy dx dy fx fy fr r rx ry width height d points pathLength transform'
  | 'viewBox preserveAspectRatio crossorigin decoding'
  | 'color cursor direction display fill filter mask opacity overflow stroke visibility'
  | 'rotate textLength lengthAdjust startOffset method spacing side path'
  | 'offset gradientTransform gradientUnits spreadMethod clipPathUnits maskUnits maskContentUnits'
  | 'patternContentUnits patternTransform patternUnits'
  | 'markerHeight markerUnits markerWidth orient refX refY'
  | 'filterUnits primitiveUnits in in2 result mode operator type values k1 k2 k3 k4 order radius'
  | 'amplitude exponent intercept slope tableValues bias divisor edgeMode targetX targetY scale'
  | 'kernelMatrix kernelUnitLength stdDeviation baseFrequency numOctaves seed stitchTiles'
  | 'azimuth elevation diffuseConstant specularConstant specularExponent surfaceScale'
  | 'limitingConeAngle pointsAtX pointsAtY pointsAtZ xChannelSelector yChannelSelector'
  | 'attributeName begin dur end min max restart repeatCount repeatDur from to by'
  | 'accumulate additive calcMode keyPoints keySplines keyTimes'
>;

export type SvgAttributes = Record<Name | 'xlink:href', string | number> & {
  preserveAlpha: 'true' | 'false';
};

import { __szBackgroundColor, __szLayers, __szOpacity, __szPadding, __szRaw, __szStyle, __szVar, __szWidth } from "csszyx/internal"; export const inputs = { width: [3, '50%', undefined], color: ['blue-500'] };
const size = 1;

export default ({ width, color }, seen) => {
  let n = 1;
  n = 5;
  const rest = { id: 'rest', style: { top: 0 } };
  return [
    <p {...(() => { const __szVars = {}; return __szStyle({ className: "p-1" + (__szVar(__szVars, "--sz-w", __szWidth(seen('width', width))) ? " w-(--sz-w)" : "") + (__szVar(__szVars, "--sz-hover-bg", __szBackgroundColor(color)) ? " hover:bg-(--sz-hover-bg)" : "") }, __szVars); })()} />,
    <p {...(() => { const __szVars = {}; return __szStyle({ "style": { left: 0 }, className: __szLayers(color, __szVar(__szVars, "--sz-w", __szWidth(width)) ? "w-(--sz-w)" : "") }, __szVars); })()} />,
    <p {...(() => { const __szVars = {}; return __szStyle({ ...rest, "title": "t", className: __szVar(__szVars, "--sz-w", __szWidth(width)) ? "w-(--sz-w)" : "" }, __szVars); })()} key="k" />,
    <p {...(() => { const __szVars = {}; return __szStyle({ className: __szVar(__szVars, "--sz-w", __szWidth(width)) ? "w-(--sz-w)" : "", "id": "own", ...rest }, __szVars); })()} />,
    <p {...(() => { const __szVars = {}; return __szStyle({ className: __szVar(__szVars, "--sz-w", __szWidth(width)) ? "w-(--sz-w)" : "w-9" }, __szVars); })()} />,
    <p {...(() => { const __szVars = {}; return __szStyle({ className: __szVar(__szVars, "--sz-p", __szPadding(n)) ? "p-(--sz-p)" : "" }, __szVars); })()} />,
    ((size) => <p {...(() => { const __szVars = {}; return __szStyle({ className: __szVar(__szVars, "--sz-p", __szPadding(size)) ? "p-(--sz-p)" : "" }, __szVars); })()} />)(2),
    <p {...(() => { const __szVars = {}; return __szStyle({ className: (__szVar(__szVars, "--sz---gap", __szRaw(width)) ? "[--gap:var(--sz---gap)] " : "") + (__szVar(__szVars, "--sz-css-tabSize", __szRaw(width)) ? "[tab-size:var(--sz-css-tabSize)] " : "") + (__szVar(__szVars, "--sz-bg-op", __szOpacity(n)) ? "bg-black/(--sz-bg-op)" : "bg-black") }, __szVars); })()} />,
  ];
};

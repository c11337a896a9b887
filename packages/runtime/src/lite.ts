export { _sz, _sz2, _sz3, _szIf, _szSwitch } from './join';
export { _szMerge } from './merge';
export { __szColorVar } from './values/color';

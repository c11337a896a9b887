export { applyFixes } from './apply-fixes';
export * from './assist';
export { createChecker, type Checker } from './checker';
export type { CheckerOptions } from './options';
export type { Styles } from './project/styles';
export { CheckFailure, type CheckFinding, type CheckResult, type Edit, type Fix } from './result';
export { resolveSettings, type Settings } from './settings';
export { OptionError } from './validate-options';

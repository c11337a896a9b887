import { scanTemplate } from '@csszyx/templates';
import type { MigrateResult, Migration } from '../api';
import { Draft } from '../edit/draft';
import { applyEdits, type Edit } from '../edit/edits';
import { failed } from '../edit/left-whole';
import { classesInStyles } from './obstacles';
import { planElement, type Plan, type TemplateFile } from './plan-element';
import { compileBack, meaningOf, type Compiled } from './read-back';
import { styleOfTemplate } from './spelling';

/** By the index of the element. */
type Plans = readonly (Plan | undefined)[];

/** Turns the static `class` attributes of a Vue, Svelte or Astro file into `sz`. */
export const migrateTemplate: Migration = (source, filename, options) => {
  const { elements, problems } = scanTemplate(source, filename);
  const [problem] = problems;
  if (problem) return failed(source, problem.finding.message, problem.start);
  const style = styleOfTemplate(source, filename);
  const file = { source, filename, options, style, styled: classesInStyles(source) };
  const plans = elements.map((element) => planElement(element, file));
  if (!plans.some((plan) => plan?.converted)) return finish(source, plans, () => true);

  const actual = compileWith(file, plans, 'edits');
  if (actual.diagnostics.some(({ code }) => code === 'syntax-error')) {
    // The compiler passes over a file with no sz. One at the end moves no position.
    const { diagnostics } = compileBack(`${source}\n<!-- sz= -->`, filename, options);
    const error = diagnostics.find(({ code }) => code === 'syntax-error');
    if (error) return failed(source, error.message, error.start);
  }
  const expected = compileWith(file, plans, 'reference');
  const isSound =
    actual.elements.length === elements.length &&
    actual.diagnostics.length <= expected.diagnostics.length;
  return finish(
    source,
    plans,
    (index) => isSound && meaningOf(actual, index) === meaningOf(expected, index),
  );
};

function compileWith(file: TemplateFile, plans: Plans, which: 'edits' | 'reference'): Compiled {
  const edits: Edit[] = plans.flatMap((plan) => plan?.[which] ?? []);
  const sorted = edits.sort((a, b) => a.start - b.start);
  return compileBack(applyEdits(file.source, sorted), file.filename, file.options);
}

function finish(source: string, plans: Plans, isProven: (index: number) => boolean): MigrateResult {
  const draft = new Draft(source);
  for (const [index, plan] of plans.entries()) {
    if (!plan) continue;
    const isTaken = plan.converted === 0 || isProven(index);
    const converted = isTaken ? plan.converted : 0;
    if (isTaken) for (const edit of plan.edits) draft.replace(edit, edit.text);
    for (const { name, start } of plan.unknown) draft.noteUnknown(name, start);
    draft.countClasses(plan.found, converted);
    if (plan.found > 0) draft.countAttribute(converted > 0);
    if (converted < plan.found) draft.skip(isTaken ? plan.reason : 'unproven', plan.start);
  }
  return draft.finish();
}

import { classesOf, isValidSzProp } from '@csszyx/core';
import type { CsszyxTodoMap } from '../api';
import { wordsOf } from './lexicon';

export function isKeptOnPurpose(name: string, todos: CsszyxTodoMap): boolean {
  return Object.hasOwn(todos, name) && todos[name] === 'sz:keep';
}

/** The classes that stand for one under the todo map. An entry may name other entries. */
export function applyTodos(name: string, todos: CsszyxTodoMap, prefix: string): string[] {
  const seen = new Set<string>();
  function expand(word: string): string[] {
    const entry = Object.hasOwn(todos, word) && todos[word];
    if (!entry || entry === 'sz:todo' || entry === 'sz:keep') return [word];
    if (seen.has(word)) return word === name ? [word] : [];
    seen.add(word);
    if (entry === 'sz:remove') return [];
    if (typeof entry === 'string') return wordsOf(entry).flatMap(expand);
    return isValidSzProp(entry) ? classesOf(entry, prefix).flatMap(expand) : [word];
  }
  return expand(name);
}

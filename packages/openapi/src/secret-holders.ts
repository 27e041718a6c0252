import { isSecret } from '@scallion/core';
import type { Style } from './settings.js';
import { type Entry, entriesOf, itemsOf } from './values.js';

/**
 * The parameters that are to be hidden whole. Written as `filter=user,ada,password,…`, an object's keys are no names
 * that core could judge.
 */
export function secretHolders(
  parameters: readonly Entry[],
  styleFor: (name: string) => Style,
  secrets: readonly string[],
): string[] {
  return parameters
    .filter(([name, value]) => typeof value === 'object' && packsKeys(styleFor(name)) && hasSecretKey(value, secrets))
    .map(([name]) => name);
}

export function hasSecretKey(value: unknown, secrets: readonly string[], seen = new Set<unknown>()): boolean {
  if (typeof value !== 'object' || seen.has(value)) return false;
  seen.add(value);
  const holds = (item: unknown): boolean => hasSecretKey(item, secrets, seen);
  const isHidden = ([key, item]: Entry): boolean => isSecret(key, secrets, 'field') || holds(item);
  return itemsOf(value)?.some(holds) ?? entriesOf(value)?.some(isHidden) ?? false;
}

/** Core finds the keys of JSON by itself. */
function packsKeys({ style, explode }: Style): boolean {
  return style === 'simple' || (!explode && style !== 'deepObject' && style !== 'json');
}

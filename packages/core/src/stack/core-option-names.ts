import { OPTIONS } from './option-table.js';

/** Layers' names share the options object with these. */
export function isCoreOption(name: string): boolean {
  return Object.hasOwn(OPTIONS, name) || name === 'stack' || name === 'method' || name === 'url';
}

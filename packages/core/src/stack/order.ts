import { ConfigError } from '../errors/errors.js';
import type { Layer } from './layer.js';

/** Refuses layers that break an order rule, and names an order that works. */
export function checkOrder(layers: readonly Layer[]): void {
  for (const [index, outer] of layers.entries()) {
    const inner = layers.slice(index + 1).find((layer) => mustWrap(layer, outer));
    if (inner === undefined) continue;
    const order = sort(layers)?.map(({ name }) => name);
    const advice = order
      ? `This order works: ${order.join(', ')}`
      : "The layers' rules contradict each other, so no order works";
    throw new ConfigError(`The layer "${inner.name}" must go outside "${outer.name}". ${advice}`);
  }
}

export function mustWrap(outer: Layer, inner: Layer): boolean {
  if (outer === inner) return false;
  return outer.outside.some((name) => isKnownAs(inner, name)) || inner.inside.some((name) => isKnownAs(outer, name));
}

export function isKnownAs(layer: Layer, name: string): boolean {
  return layer.name === name || layer.kinds.includes(name);
}

/** Keeps the given order as far as the rules allow. */
function sort(layers: readonly Layer[]): Layer[] | undefined {
  const left = [...layers];
  const sorted: Layer[] = [];
  while (left.length > 0) {
    const index = left.findIndex((layer) => !left.some((other) => mustWrap(other, layer)));
    if (index === -1) return undefined;
    sorted.push(...left.splice(index, 1));
  }
  return sorted;
}

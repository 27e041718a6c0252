import { ConfigError } from '../errors/errors.js';
import type { Layer } from './layer.js';

/** Refuses layers that break an order rule, and names an order that works. */
export function checkOrder(layers: readonly Layer[]): void {
  for (const [index, outer] of layers.entries()) {
    const inner = layers.slice(index + 1).find((layer) => mustWrap(layer, outer));
    if (inner === undefined) continue;
    const order = sort(layers)?.map(({ name }) => name);
    const advice = order
      ? `Move it outward, as with insertBefore('${outer.name}', …). This order works: ${order.join(', ')}`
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

/** Moves each layer outward as far as the rules ask, so that the others keep their order. */
function sort(layers: readonly Layer[]): Layer[] | undefined {
  const sorted: Layer[] = [];
  const begun = new Set<Layer>();
  const place = (layer: Layer): boolean => {
    if (begun.has(layer)) return sorted.includes(layer);
    begun.add(layer);
    if (!layers.every((other) => !mustWrap(other, layer) || place(other))) return false;
    sorted.push(layer);
    return true;
  };
  return layers.every(place) ? sorted : undefined;
}

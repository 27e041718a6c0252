import type { Client, Layer } from '@scallion/core';
import { modelNetwork } from './model/network.js';
import { starter } from './users-layers.js';
import type { World } from './world.js';
import { rowsOf } from './world.js';

/** Gives each user's client. Users share every layer that they can, and the client too where they share them all. */
export function clientsOf(world: World): (user: string) => Client<unknown> {
  const { createClient, createStack } = world.product;
  const rows = rowsOf(world);
  const adapter = modelNetwork(world);
  const first = starter(world);
  const layers = new Map<string, Layer | undefined>();
  const clients = new Map<string, Client<unknown>>();

  return (user) => {
    const owners = rows.map(({ row, settings }, index) => `${index} ${row.owner?.(settings, user)}`);
    return kept(clients, owners.join(), () => {
      const own = rows.flatMap(
        ({ row, settings }, index) => kept(layers, `${owners[index]}`, () => row.build(settings, world, user)) ?? [],
      );
      const client: unknown = createClient({ baseUrl: 'https://api.test', adapter, stack: createStack(first, ...own) });
      return client as Client<unknown>;
    });
  };
}

function kept<Value>(map: Map<string, Value>, key: string, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

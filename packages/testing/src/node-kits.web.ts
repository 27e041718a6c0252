import { ConfigError } from '@scallion/core';

export async function startServer(): Promise<never> {
  throw needsNode('startServer()', 'listens on a port');
}

export function adapterSuite(): never {
  throw needsNode('adapterSuite()', 'starts servers');
}

export function middlewareSuite(): never {
  throw needsNode('middlewareSuite()', "watches Node's timers and listeners");
}

export function recorder(): never {
  throw needsNode('recorder()', 'reads and writes files');
}

export function storeSuite(): never {
  throw needsNode('storeSuite()', "asserts with Node's modules");
}

function needsNode(name: string, why: string): ConfigError {
  return new ConfigError(`${name} ${why}, so it needs Node. In a browser or a worker, use stubAdapter()`);
}

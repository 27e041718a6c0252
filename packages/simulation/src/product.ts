import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The public exports of the Scallion under test. Nothing else here imports more of it than types. */
export type Product = typeof import('@scallion/auth') &
  typeof import('@scallion/avro') &
  typeof import('@scallion/balance') &
  typeof import('@scallion/cache') &
  typeof import('@scallion/circuit-breaker') &
  typeof import('@scallion/core') &
  typeof import('@scallion/error-mapping') &
  typeof import('@scallion/instrumentation') &
  typeof import('@scallion/instrumentation/otel') &
  typeof import('@scallion/json') &
  typeof import('@scallion/limit') &
  typeof import('@scallion/queue') &
  typeof import('@scallion/retry');

const STEMS = 'auth avro balance cache circuit-breaker core error-mapping instrumentation json limit otel queue retry';

/** Loads the built root package of a checkout. */
export async function loadBuild(checkout: string): Promise<Product> {
  const files = STEMS.split(' ').map((stem) => join(checkout, 'dist', `${stem}.js`));
  const modules = files.filter((file) => existsSync(file)).map((file) => import(pathToFileURL(file).href));
  return Object.assign({}, ...(await Promise.all(modules)));
}

export function isFirstRelease(product: Partial<Product>): boolean {
  return product.balance === undefined;
}

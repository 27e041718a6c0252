interface Host {
  readonly process?: { readonly env?: Readonly<Record<string, string | undefined>> };
  readonly Deno?: { readonly permissions?: { querySync?(permission: object): { readonly state: string } } };
}

/** Whether `SCALLION_DEBUG` is 1, where there is an environment to read. */
export function isDebugging(): boolean {
  const host = globalThis as Host;
  // Deno would prompt for the permission, or throw.
  const state = host.Deno?.permissions?.querySync?.({ name: 'env', variable: 'SCALLION_DEBUG' }).state ?? 'granted';
  return state === 'granted' && host.process?.env?.SCALLION_DEBUG === '1';
}

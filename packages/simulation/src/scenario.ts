/** All that a seed decides, as plain data, so that a failing one can be cut down and printed. Times are milliseconds. */
export interface Scenario {
  seed: number;
  /** Outermost first. */
  stack: StackItem[];
  setting: Setting;
  operations: Operation[];
  incidents: Incident[];
}

interface StackItem {
  /** A key of the table of layers. */
  layer: string;
  settings: object;
}

/** How the service and its users behave throughout a run. */
export interface Setting {
  /** What names the user, where no layer of the stack does. */
  userBy: 'authorization' | 'cookie' | 'x-api-key' | 'impersonate-user' | 'query' | 'path';
  tenantBy: 'x-tenant-id' | 'baggage' | 'query';
  /** Where this is not `private`, the service names its users' headers in `vary`. */
  cacheControl: string;
  hasEtags: boolean;
  /** Whether a whole body comes with its length, or chunked. */
  hasLengths: boolean;
  setsCookies: boolean;
  tokenLife: number;
  tokenLatency: number;
  storeLatency: number;
  queue: { concurrency: number; memoize: boolean };
  /** Whether calls run in an `AsyncLocalStorage`, which slows every promise. */
  tracksContext: boolean;
}

/** One call. A POST is a charge, and the other methods act on a record of the tenant's. */
export interface Operation {
  id: number;
  at: number;
  method: 'GET' | 'HEAD' | 'PUT' | 'DELETE' | 'POST';
  tenant: string;
  user: string;
  record: number;
  timeout: number;
  /** How long the service takes over each of its requests. */
  latency: number;
  /** What befalls its first request, its second, and so on. */
  faults: Fault[];
  attemptTimeout?: number;
  abortAfter?: number;
  isQueued?: true;
  stream?: 'read' | 'cancel';
  /** A 303 comes after the charge, and a 307 or 308 before anything is done. */
  redirect?: 303 | 307 | 308;
  noCache?: true;
  hasOwnKey?: true;
}

export const FAULTS = [
  'none',
  'refuse',
  'stall',
  '500',
  '503',
  '429',
  '202',
  'revoke the token',
  'act, then reset',
  'act, then stall',
  'act, then 504',
  'cut the body',
  'cut, then change',
] as const;
/** These matter only to a request for a range. */
export const RANGE_FAULTS = ['ignore the range', 'ignore if-range'] as const;
export type Fault = (typeof FAULTS | typeof RANGE_FAULTS)[number];

export const INCIDENTS = [
  'change',
  'remove',
  'forbid',
  'lock out',
  'outage',
  'token outage',
  'store errors',
  'store hangs',
] as const;

/** Something that happens behind the callers' backs. A change or a removal is over at once. */
export interface Incident {
  kind: (typeof INCIDENTS)[number];
  at: number;
  until: number;
  record: number;
}

export function isUnderWay({ incidents }: Scenario, kind: Incident['kind'], now: number): boolean {
  return incidents.some((incident) => incident.kind === kind && incident.at <= now && now < incident.until);
}

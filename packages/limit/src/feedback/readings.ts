import type { HttpHeaders } from '@scallion/core';
import { type Member, readMembers, readPair } from './field-list.js';
import { readDecimal, readReset } from './reset.js';

/** What one answer says of one quota. */
export interface Reading {
  /** Tells the quotas of one server apart. */
  readonly name: string;
  /** How many more requests it allows. */
  readonly remaining: number;
  /** Milliseconds from the answer until it allows more. */
  readonly resetIn: number;
}

/** A reading as it was written. */
interface Claim {
  readonly name: string;
  readonly remaining: string | undefined;
  readonly reset: string | undefined;
  /** Default: `'requests'`. */
  readonly unit?: string | undefined;
}

type Field = (name: string) => string | undefined;

/** Seconds, for a quota that names neither its reset nor its window. */
const ASSUMED_RESET = '1';

/** A server may say the same in several spellings, so the first that makes sense is taken. */
const SPELLINGS: readonly ((field: Field) => Claim[])[] = [
  oneField,
  (field) => separateFields(field, 'ratelimit'),
  (field) => separateFields(field, 'x-ratelimit'),
  (field) => separateFields(field, 'x-rate-limit'),
  (field) =>
    ['requests', 'tokens'].map((unit) => ({
      name: unit,
      unit,
      remaining: field(`x-ratelimit-remaining-${unit}`),
      reset: field(`x-ratelimit-reset-${unit}`),
    })),
];

/** The quotas that an answer's headers tell of. `serverNow` is in milliseconds since 1970. */
export function readQuotas(headers: HttpHeaders, serverNow: number): Reading[] {
  const field: Field = (name) => headers.get(name) ?? undefined;
  for (const spelling of SPELLINGS) {
    const readings = spelling(field).flatMap((claim) => toReading(claim, serverNow) ?? []);
    if (readings.length > 0) return readings;
  }
  return [];
}

function toReading(claim: Claim, serverNow: number): Reading | undefined {
  const { name, reset = ASSUMED_RESET, unit = 'requests' } = claim;
  const remaining = readDecimal(claim.remaining);
  if (remaining === undefined || unit === 'concurrent-requests') return undefined;
  // What a call costs in bytes or tokens is not known, so such a quota matters only once it is spent.
  // The draft's text says `requests`, and its registry `request`.
  if (unit !== 'requests' && unit !== 'request' && remaining > 0) return undefined;
  const resetIn = readReset(reset, serverNow);
  return resetIn === undefined ? undefined : { name, remaining: Math.floor(remaining), resetIn };
}

/** `ratelimit` as a list, `"burst";r=5;t=1`, or as the earlier drafts' dictionary, `limit=9, remaining=5, reset=1`. */
function oneField(field: Field): Claim[] {
  const members = readMembers(field('ratelimit'));
  if (members.length === 0) return [];
  const policies = readMembers(field('ratelimit-policy'));
  const listed = members.filter(({ parameters }) => parameters.has('r'));
  if (listed.length === 0) {
    const pairs = new Map(members.map(({ head }) => readPair(head)));
    const reset = pairs.get('reset') ?? policyOf(policies, pairs.get('limit'))?.get('w');
    return [{ name: '', remaining: pairs.get('remaining'), reset }];
  }
  return listed.map(({ head, parameters }) => {
    const policy = policyOf(policies, head);
    const reset = parameters.get('t') ?? policy?.get('w');
    return { name: head, remaining: parameters.get('r'), reset, unit: policy?.get('qu') };
  });
}

function separateFields(field: Field, prefix: string): Claim[] {
  const remaining = field(`${prefix}-remaining`);
  if (remaining === undefined) return [];
  // GitHub's and Discord's names for a quota.
  const name = field(`${prefix}-resource`) ?? field(`${prefix}-bucket`) ?? '';
  return [
    { name, remaining, reset: field(`${prefix}-reset-after`) ?? field(`${prefix}-reset`) ?? windowOf(field, prefix) },
  ];
}

/** The first drafts list the policies after the limit: `100, 100;w=60`. */
function windowOf(field: Field, prefix: string): string | undefined {
  const limits = readMembers(field(`${prefix}-limit`));
  return policyOf([...readMembers(field('ratelimit-policy')), ...limits], limits[0]?.head)?.get('w');
}

function policyOf(policies: readonly Member[], name: string | undefined): Member['parameters'] | undefined {
  return policies.find(({ head, parameters }) => head === name && parameters.size > 0)?.parameters;
}

import { redactUrl } from '@scallion/core';
import type { RecordedRequest } from './recorded-request.js';
import type { Expectation } from './stub.js';
import type { UrlMatch } from './url-pattern.js';

type Candidate = UrlMatch & { readonly stub: Expectation };

/** The stub that says most about a request. Equal stubs take turns, as the replies of one stub do. */
export function chooseStub(stubs: readonly Expectation[], request: RecordedRequest): Candidate | undefined {
  const candidates = stubs.flatMap((stub) => {
    const match = stub.takesMethod(request.method) && stub.answers.length > 0 && stub.url.match(request.url);
    return match && stub.conditions.every(({ miss }) => miss(request, []) === undefined) ? [{ ...match, stub }] : [];
  });
  const equals = best(candidates, ({ stub, skipped }) => [
    skipped,
    stub.url.variables,
    -stub.conditions.length,
    Number(stub.url.origin === undefined),
    Number(stub.method === '*'),
  ]);
  return equals.find(({ stub }) => stub.hasUnusedReplies) ?? equals.at(-1);
}

/** Names the stub that came nearest to a request, and says why it missed. */
export function explainMiss(
  stubs: readonly Expectation[],
  request: RecordedRequest,
  secrets: readonly string[],
): string {
  const { method, url } = request;
  const misses = stubs.map((stub) => {
    const { label, origin = url.origin } = stub.url;
    const isUrlRight = stub.url.match(url) !== undefined;
    const isMethodRight = stub.takesMethod(method);
    const reasons = [
      isMethodRight ? undefined : `the method is ${method}`,
      isUrlRight
        ? undefined
        : origin === url.origin
          ? `the path is ${redactUrl(url.pathname, secrets)}`
          : `the origin is ${url.origin}`,
      // A user's test is written for its own endpoint, and may throw on another's request.
      ...(isUrlRight && isMethodRight ? stub.conditions.map(({ miss }) => miss(request, secrets)) : []),
      stub.answers.length > 0 ? undefined : 'it has no reply',
    ].filter((reason) => reason !== undefined);
    const distance = isUrlRight ? 0 : 2 - likeness(label.replace(origin, ''), url.pathname);
    return { stub, reasons, rank: [distance, Number(!isMethodRight), reasons.length] };
  });
  const [nearest] = best(misses, ({ rank }) => rank);
  if (nearest === undefined) return 'There are no stubs';
  return `The nearest is ${nearest.stub.describe(secrets)}, but ${nearest.reasons.join(' and ')}`;
}

/** The items that rank lowest, in their order. Later numbers of a rank break ties. */
function best<Item>(items: readonly Item[], rankOf: (item: Item) => readonly number[]): Item[] {
  const compare = (left: Item, right: Item): number => {
    const other = rankOf(right);
    // Two infinities give NaN, which counts as a tie.
    return rankOf(left).reduce((order, number, index) => order || number - (other[index] ?? 0) || 0, 0);
  };
  return items.toSorted(compare).filter((item, _index, [first]) => compare(item, first as Item) === 0);
}

/** The share of letter pairs that two texts have in common, from 0 to 1. */
function likeness(left: string, right: string): number {
  const pairs = (text: string): Set<string> => new Set(Array.from(text, (_letter, at) => text.slice(at, at + 2)));
  const [ours, theirs] = [pairs(left), pairs(right)];
  return (2 * [...ours].filter((pair) => theirs.has(pair)).length) / (ours.size + theirs.size);
}

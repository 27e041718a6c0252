import { ConfigError } from '@scallion/core';
import * as z from 'zod';
import { isFields } from '../field-path.js';
import { isA } from '../is-a.js';
import type { Page } from '../page.js';
import type { NextRequest, Planned } from '../page-request.js';

type Step = NextRequest | string | URL | null | undefined | false | 0;

/** The user's own strategy. It returns a link, a change to the request, or nothing after the last page. */
export type NextPage<Item = unknown, Body = unknown> = (page: Page<Item, Body>) => Step | Promise<Step>;

/** A way to get from page to page, made by `byLink`, `byCursor`, `byPage` or `byOffset`. It can be used many times. */
export interface Strategy<Body = unknown> {
  /** Starts one walk. Only this package calls it. */
  readonly begin: (first: Planned) => Walk<Body>;
}

/** `'check'`: the list may be over already. `'cursor'`: a cursor came, as one does with a scroll's last page too. */
type Grounds = 'check' | 'cursor';

interface PageFacts {
  /** Whether `totalPages` is the service's own. */
  readonly statesPages?: boolean;
  /** Whether the page starts with what the one before ended with. */
  readonly overlaps?: boolean;
}

export interface Walk<Body = unknown> {
  /** What the first request needs besides the user's options. */
  readonly first?: NextRequest;
  /** Sees a page as it was sent, before the user does. It throws to refuse it. */
  readonly receive?: (page: Page<unknown, Body>, facts?: PageFacts) => void;
  readonly next: NextPage<unknown, Body>;
  /** Why `next` asked for another page, where that is not just because the service named one. */
  readonly grounds?: () => Grounds | undefined;
}

export const DEFAULT_PLACE = 'query';
export const place = () => z.enum(['query', 'body', 'header']).default(DEFAULT_PLACE);
export const paramName = () => z.string().min(1);

const CHANGEABLE = ['url', 'query', 'headers', 'body', 'form'];

/** `undefined` ends the walk. */
export function toChange(step: Step): NextRequest | undefined {
  if (!step) return undefined;
  if (typeof step === 'string' || isA(step, 'URL')) return { url: step };
  const isChange = isFields(step) && Object.keys(step).every((key) => CHANGEABLE.includes(key));
  const { url, query = {}, headers = {} } = step as NextRequest;
  const hasLink = url === undefined || isA(url, 'URL') || (typeof url === 'string' && url !== '');
  if (isChange && hasLink && isFields(query) && isFields(headers)) return step;
  throw new ConfigError(
    `\`strategy\` must return a link, { ${CHANGEABLE.join(', ')} }, or nothing after the last page`,
  );
}

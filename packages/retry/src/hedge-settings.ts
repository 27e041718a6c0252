import { lazySchema } from '@scallion/core';
import * as z from 'zod';
import type { BudgetSettings } from './budget.js';
import { budgetSchema, duration, IDEMPOTENT_METHODS, methods } from './settings.js';

/** What a call or a client may pass under the layer's name. Each replaces the layer's own setting. */
export interface HedgeOptions {
  /** How long to go without an answer before each further request, in milliseconds. */
  after?: number;
  /** How many requests may join the first. Default: 1. */
  limit?: number;
  /** The methods that are safe to send twice. Default: GET, HEAD, OPTIONS, TRACE, PUT, DELETE and QUERY. */
  methods?: readonly string[];
}

/** What `hedge` takes. */
export interface HedgeSettings<Name extends string = 'hedge'> extends HedgeOptions {
  /** How long to go without an answer before each further request, in milliseconds. The service's p95 is a good start. */
  after: number;
  /** The layer's name, and its key in the options of a call. Default: `'hedge'`. */
  name?: Name;
  /** Caps the extra requests to each origin; `false` lifts the cap. Default: `{ ratio: 0.1, perSecond: 5, window: 10_000 }`. */
  budget?: Partial<BudgetSettings> | false;
}

const limit = () => z.int().min(0);

export const hedgeSettings = lazySchema(() =>
  z.strictObject({
    name: z.string().min(1).default('hedge'),
    after: duration(),
    limit: limit().default(1),
    methods: methods().default(IDEMPOTENT_METHODS),
    budget: budgetSchema(0.1, 5),
  }),
);

export const hedgeOptions = lazySchema(
  () => z.strictObject({ after: duration(), limit: limit(), methods: methods() }).partial(),
  () => ({}),
);

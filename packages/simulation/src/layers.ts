import type { HttpRequest } from '@scallion/core';
import { CookieJar } from 'tough-cookie';
import { GUEST, secretOf } from './model/credentials.js';
import { recordSpans } from './model/spans.js';
import { modelStore } from './model/store.js';
import { SERVICE_ACCOUNT } from './model/tokens.js';
import { signIn, tracing } from './users-layers.js';
import { type LayerTable, type Read, row } from './world.js';

const OUTSIDE_CACHES = 1;
const CACHES = 2;
const LOOKUP_TIME = 5;
const TOKEN_TIMEOUT = 3000;
/** A background refresh has a deadline of its own, and then writes to the store. */
const REFRESH_TIME = 8000;

const noSettings = (): object => ({});
const accountOf = ({ perUser }: { perUser: boolean }, user: string): string => (perUser ? user : SERVICE_ACCOUNT);
const tokenLayer = {
  rank: OUTSIDE_CACHES,
  lingers: TOKEN_TIMEOUT,
  owner: accountOf,
  namesUser: ({ perUser }: { perUser: boolean }) => perUser,
};

/** Every layer that a seed may pick. */
export const LAYERS: LayerTable = {
  logger: row({
    pick: (random) => ({ verbose: random.chance(0.7), bodies: random.chance(0.5) }),
    build(settings, { product, ledger }) {
      const write = ledger.printer('a log line');
      return product.logger({ ...settings, logger: { info: write, warn: write, error: write } });
    },
  }),
  monitor: row({
    pick: noSettings,
    build: (_, { product, ledger }) => product.monitor(ledger.printer('a monitor event')),
  }),
  errorMapping: row({
    pick: (random) => ({ allow: random.pick<number[][]>([], [], [404]) }),
    build: (settings, { product }) => product.errorMapping(settings),
  }),
  json: row({ rank: OUTSIDE_CACHES, pick: noSettings, build: (_, { product }) => product.json() }),
  avro: row({
    rank: OUTSIDE_CACHES,
    rarity: 3,
    pick: noSettings,
    build: (_, { product }) => product.avro({ schema: 'string' }),
  }),
  bearer: row<{ perUser: boolean; renewBefore: number }>({
    ...tokenLayer,
    yieldsTo: 'clientCredentials',
    hidesSameness: true,
    pick: (random) => ({ perUser: random.chance(0.4), renewBefore: random.pick(0, 500) }),
    build: (settings, { product, tokens }, user) =>
      product.bearer({
        token: tokens.rotatingSource(accountOf(settings, user)),
        renewBefore: settings.renewBefore,
        timeout: TOKEN_TIMEOUT,
      }),
  }),
  clientCredentials: row<{ perUser: boolean; clientAuth: 'basic' | 'body' | 'assertion' }>({
    ...tokenLayer,
    isRecent: ({ clientAuth }) => clientAuth === 'assertion',
    rarity: 2,
    pick: (random) => ({ perUser: random.chance(0.4), clientAuth: random.pick('basic', 'body', 'assertion') }),
    build(settings, { product, tokens }, user) {
      const { clientAuth } = settings;
      const grant = {
        tokenUrl: 'https://id.test/token',
        clientId: accountOf(settings, user),
        adapter: tokens.endpoint(product, accountOf(settings, user)),
        timeout: TOKEN_TIMEOUT,
      };
      return clientAuth === 'assertion'
        ? product.clientCredentials({ ...grant, clientAssertion: () => secretOf(crypto.randomUUID()) })
        : product.clientCredentials({ ...grant, clientSecret: secretOf('client'), clientAuth });
    },
  }),
  cookies: row({
    isRecent: () => true,
    rank: OUTSIDE_CACHES,
    rarity: 2,
    hidesSameness: true,
    pick: noSettings,
    owner: (_, user) => user,
    build: (_, { product }) => product.cookies({ jar: new CookieJar() }),
  }),
  cache: row({
    rank: CACHES,
    lingers: REFRESH_TIME,
    pick: (random) => ({
      strategy: random.pick('first-resort', 'last-resort'),
      ttl: random.pick(0, 300, 2000, 60_000),
      staleFor: random.pick(0, 1000, 60_000, 60_000),
      refreshProbability: random.pick(1, 1, 0.5),
      hasKey: random.chance(0.3),
    }),
    build: ({ hasKey, ...settings }, world) =>
      world.product.cache({
        ...settings,
        ...(hasKey && { key: keyWithoutCredentials }),
        store: modelStore(world, false),
        onEvent: world.ledger.printer('a cache event'),
      }),
    standsInFor: ({ ttl, staleFor }) => ttl + staleFor,
    addsAge({ strategy, ttl, staleFor }, { isStale }) {
      if (strategy === 'first-resort') return isStale ? ttl + staleFor : ttl;
      // Each use in an outage starts the entry's life again.
      return isStale ? Number.POSITIVE_INFINITY : 0;
    },
  }),
  httpCache: row({
    rank: CACHES,
    lingers: REFRESH_TIME,
    pick: (random) => ({
      shared: random.chance(0.4),
      staleWhenUnreachable: random.chance(0.5),
      storeCookies: random.chance(0.5),
    }),
    build: ({ storeCookies, ...settings }, world) =>
      world.product.httpCache({
        ...settings,
        // An older build would refuse the setting.
        ...('storeCookies' in world.product.httpCacheSettings.shape && { storeCookies }),
        store: modelStore(world, storeCookies),
        onEvent: world.ledger.printer('a cache event'),
      }),
    addsAge: ({ staleWhenUnreachable }, read) => ageAllowedByHeaders(read, staleWhenUnreachable),
    keepsCookies: ({ storeCookies }) => storeCookies,
  }),
  dedupe: row({
    rank: CACHES,
    pick: noSettings,
    build: (_, { product, ledger }) => product.dedupe({ onEvent: ledger.printer('a cache event') }),
  }),
  retry: row({
    pick: (random) => ({
      limit: random.pick(1, 2, 4),
      idempotencyKey: random.chance(0.6),
      backoff: { base: random.pick(10, 200, 1000) },
      resume: random.chance(0.5),
      ownDelay: random.pick(undefined, undefined, undefined, 0, 700),
    }),
    build: ({ resume, ownDelay, ...settings }, { product }) =>
      product.retry({
        ...settings,
        ...(resume && { resume }),
        ...(ownDelay !== undefined && {
          delay: async ({ attempt, byDefault }) => (attempt === 1 ? ownDelay : byDefault),
        }),
      }),
    resumes: ({ resume }) => resume,
    isRecent: ({ resume, ownDelay }) => resume || ownDelay !== undefined,
  }),
  hedge: row({
    rarity: 1.5,
    pick: (random) => ({ after: random.pick(20, 200), limit: random.pick(1, 2) }),
    build: (settings, { product }) => product.hedge(settings),
  }),
  openTelemetry: row({
    pick: noSettings,
    build(_, world) {
      recordSpans(world);
      return world.product.openTelemetry();
    },
  }),
  circuitBreaker: row({
    pick: (random) => ({ ...random.pick({}, { failureThreshold: 1 }, { failureThreshold: 3 }), resetTimeout: 1500 }),
    build: (settings, { product, ledger, clock }) =>
      product.circuitBreaker({
        ...settings,
        onStateChange: ({ to }) => to === 'open' && ledger.circuitOpenings.push(clock.now),
      }),
  }),
  limit: row({
    pick: (random) => ({
      ...random.pick(
        { concurrency: 1 },
        { concurrency: 3 },
        { concurrency: 2, rate: { calls: 2, per: 700 } },
        { fromServer: true },
        { concurrency: { min: 1, max: 4 } },
        { fromServer: true, concurrency: { min: 2, max: 8 }, rate: { calls: 3, per: 700 } },
      ),
      maxWaiting: random.pick(2, 100, 100),
    }),
    build: (settings, { product }) => product.limit(settings),
    isRecent: (settings) => 'fromServer' in settings || typeof settings.concurrency === 'object',
  }),
  balance: row({
    isRecent: () => true,
    rarity: 1.5,
    pick: (random) => ({
      replicas: random.pick(1, 2, 3),
      isDiscovered: random.chance(0.4),
      ejectAfter: random.pick(1, 3),
      refresh: random.pick(100, 30_000),
    }),
    build({ replicas, isDiscovered, ...settings }, { product, ledger, clock }) {
      const list = Array.from({ length: replicas }, (_, index) => `replica-${index}.test:443`);
      const endpoints = isDiscovered ? () => clock.sleep(LOOKUP_TIME).then(() => list) : list;
      return product.balance({ ...settings, endpoints, onEvent: ledger.printer('a balance event') });
    },
    lingers: LOOKUP_TIME,
  }),
  redirects: row({ rarity: 1.5, pick: noSettings, build: (_, { product }) => product.redirects() }),
  awsSigV4: row({
    isRecent: () => true,
    rarity: 3,
    hidesSameness: true,
    pick: (random) => ({ service: random.pick('s3', 'sqs'), life: random.pick(500, 3_600_000) }),
    owner: (_, user) => user,
    build: ({ service, life }, { product, tokens }) =>
      product.awsSigV4({
        region: 'eu-west-1',
        service,
        credentials: async () => ({
          accessKeyId: 'AKID',
          secretAccessKey: secretOf('aws'),
          ...tokens.session(life),
        }),
      }),
  }),
  signIn: row({
    rarity: 3,
    mayBeRefused: true,
    hidesSameness: true,
    pick: noSettings,
    owner: (_, user) => (user === GUEST ? GUEST : 'members'),
    namesUser: () => true,
    build: (_, world, user) => (user === GUEST ? undefined : signIn(world)),
  }),
  tracing: row({ rarity: 1.5, pick: noSettings, build: (_, world) => tracing(world) }),
};

/** As a user would write it: it names the record and the tenant, and leaves an `api_key` out. */
function keyWithoutCredentials({ url }: HttpRequest): string {
  return `${url.pathname} ${url.searchParams.get('tenant')}`;
}

function ageAllowedByHeaders({ isStale, noCache, cacheControl }: Read, staleWhenUnreachable: boolean): number {
  if (noCache || /no-cache|no-store/.test(cacheControl)) return 0;
  const lifetime = 1000 * Number(/max-age=(\d+)/.exec(cacheControl)?.[1] ?? 0);
  if (!isStale || cacheControl.includes('must-revalidate')) return lifetime;
  if (staleWhenUnreachable && !cacheControl.includes('stale-if-error')) return Number.POSITIVE_INFINITY;
  return lifetime + 1000 * Number(/stale-[a-z-]+=(\d+)/.exec(cacheControl)?.[1] ?? 0);
}

import {
  type Context,
  defineMiddleware,
  type HttpRequest,
  type Layer,
  lazySchema,
  parseSettings,
} from '@scallion/core';
import * as z from 'zod';
import { Mark } from '../mark.js';
import { resumptionOf, waitingOf } from '../resumption.js';
import { common } from '../settings.js';
import { TokenKeeper } from '../token-keeper.js';
import {
  type AccessKey,
  type AwsCredentials,
  type AwsProvider,
  askForKey,
  findFault,
  refusesKey,
} from './credentials.js';
import { payloadHashOf } from './payload.js';
import { sign } from './signature.js';

/** What `awsSigV4` takes. */
export interface AwsSigV4Settings<Name extends string = 'awsSigV4'> {
  /** Such as `'eu-west-1'`. */
  region: string;
  /** The service's signing name, such as `'s3'` or `'execute-api'`. */
  service: string;
  /** A key, or a function that gets one, as the AWS SDK's providers do. It stands for one user. */
  credentials: AwsCredentials | (() => AwsCredentials | PromiseLike<AwsCredentials>);
  /** The only origins whose requests are signed, in place of the default: each call's home origin. */
  origins?: readonly (string | URL)[];
  /** How long getting credentials may take, in milliseconds. Default: 10,000. */
  timeout?: number;
  /** How long before credentials expire a call starts to renew them, in milliseconds. Default: 300,000. */
  renewBefore?: number;
  /** The layer's name, and its key in the options of a call. Default: `'awsSigV4'`. */
  name?: Name;
}

const Settings = lazySchema(() => {
  const word = z.string().regex(/^[\w.-]+$/, 'expected a name of letters, digits and hyphens');
  return z.strictObject({
    ...common(),
    name: z.string().min(1).default('awsSigV4'),
    renewBefore: z.number().min(0).default(300_000),
    region: word,
    service: word,
    credentials: z.custom<AwsCredentials | AwsProvider>(
      (given) => typeof given === 'function' || findFault(given) === undefined,
      'expected a function, or an accessKeyId and a secretAccessKey with no space or line break',
    ),
  });
});

/**
 * Signs requests to the call's home origin with AWS Signature Version 4: each attempt and hop afresh, as it goes out.
 *
 * A request that has an `authorization` or an `X-Amz-Signature` is not signed. When AWS calls a key expired or unknown,
 * that call gets the refusal, and the next asks `credentials` again; a failure to get them is a `TokenError`. Only the
 * adapter sees the signature: layers see a `scallion-credential-…` header, which is not sent.
 *
 * A path to S3 keeps its empty segments, and all but its unreserved characters are escaped. Keys with a `.` or `..`
 * segment cannot be reached. A `+` in any query is a space, and goes as `%20`.
 *
 * @example
 * standard().use(awsSigV4({ region: 'eu-west-1', service: 's3', credentials: fromNodeProviderChain() }));
 */
export function awsSigV4<const Name extends string = 'awsSigV4'>(
  settings: AwsSigV4Settings<Name>,
): Layer<NoInfer<Name>, never> {
  const { name, region, service, credentials, origins, ...timing } = parseSettings('awsSigV4()', Settings, settings);
  const provider = typeof credentials === 'function' ? credentials : () => credentials;
  const keeper = new TokenKeeper(() => askForKey(provider), { ...timing, isInterruptible: false });
  const mark = new Mark();

  function wantsSignature(request: HttpRequest, home: string): boolean {
    const isAllowed = origins === undefined ? request.origin === home : origins.includes(request.origin);
    return isAllowed && !request.headers.has('authorization') && !request.url.searchParams.has('X-Amz-Signature');
  }

  return defineMiddleware({
    name: name as Name,
    kinds: ['awsSigV4'],
    // Before any layer, so that a cache on either side knows who is asking.
    onCall: ({ request }) => request.headers.set(mark.name, mark.value),
    async handle(ctx, next) {
      let key: AccessKey | undefined;
      const renew = async (run: Context): Promise<void> => {
        if (wantsSignature(run.request, ctx.home)) key = keeper.current() ?? (await keeper.next(run));
      };
      // First here, where the call holds no slot of an inner `limit` that the provider's own request may need.
      await renew(ctx);
      ctx.beforeSend(renew);
      ctx.aroundAdapter(async (request, call, adapter) => {
        // Core has stripped the mark from a request that was led across origins.
        const mayBeSigned = request.headers.has(mark.name) || ctx.options.forwardHeaders.includes('authorization');
        if (key === undefined || !mayBeSigned || !wantsSignature(request, ctx.home))
          return mark.send(request, call, adapter);
        const used = resumptionOf(ctx, call)
          ? (keeper.current() ?? (await keeper.next(waitingOf(request, call))))
          : key;
        const response = await mark.send(request, call, adapter, async (outgoing) => {
          sign(outgoing, await payloadHashOf(outgoing, service, call), { region, service }, used);
        });
        if (refusesKey(response)) keeper.drop(used);
        return response;
      });
      await next();
    },
  });
}

import type { ResolveHook } from 'node:module';

/** Gives the suite, and nobody else, our stand-in for undici, so that a checkout needs nothing installed. */
export const resolve: ResolveHook = (specifier, context, next) => {
  const isFromSuite = specifier === 'undici' && context.parentURL?.includes('/test-engine/client/');
  return next(isFromSuite ? new URL('./interim-agent.ts', import.meta.url).href : specifier, context);
};

import { expect, test } from 'vitest';
import { neighbourhood } from '../neighbourhood.js';

const project = await neighbourhood('sdks');
const resultsOf = async (script: string): Promise<unknown> => JSON.parse(await project.node(script));

test("OpenAI's SDK gets an answer that takes 90 s, unless the user chose a shorter timeout", async () => {
  expect(await resultsOf('openai.js')).toEqual({
    byDefault: ['slow', 1],
    chosen: [expect.stringMatching(/^APIConnection/), 1],
  });
});

test("Stripe's SDK works on its own fetch and on ours, which obeys its header", async () => {
  expect(await resultsOf('stripe.js')).toEqual({
    ownFetch: ['cus_1', 1],
    ourFetch: ['cus_1', 1],
    failing: [500, 3],
    final: [500, 1],
  });
});

test("beside OpenTelemetry's undici instrumentation, each request has one span and one traceparent", async () => {
  const [ours, theirs] = ['instrumentation', 'instrumentation-undici'];
  expect(await resultsOf('tracing.js')).toEqual({
    ours: { spans: [ours], linked: [true] },
    throughFetch: { spans: [ours], linked: [true] },
    theirs: { spans: [theirs], linked: [true] },
    layersOwn: { spans: [ours, theirs, theirs], linked: [true, true, true] },
  });
});

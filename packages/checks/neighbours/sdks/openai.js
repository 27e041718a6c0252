import { mock } from 'node:test';
import OpenAI from 'openai';
import { createClient, toFetch } from 'scallion';
import { standard } from 'scallion/standard';
import { serve } from './serve.js';

mock.timers.enable({ apis: ['setTimeout', 'Date'] });

async function complete(options) {
  const server = await serve(async (_request, response) => {
    for (let second = 0; second < 90; second++) {
      mock.timers.tick(1000);
      await new Promise(setImmediate);
    }
    response.end('{"id":"slow"}');
  });
  const fetch = toFetch(createClient({ stack: standard(), ...options }));
  const openai = new OpenAI({ apiKey: 'test', baseURL: server.url, maxRetries: 0, fetch });
  const result = await openai.chat.completions.create({ model: 'any', messages: [] }).then(
    ({ id }) => id,
    (error) => error.constructor.name,
  );
  return [result, server.requests.length];
}

console.log(JSON.stringify({ byDefault: await complete(), chosen: await complete({ timeout: 45_000 }) }));

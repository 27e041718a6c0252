import { equal, fail } from 'node:assert/strict';
import http from 'node:http';
import { createClient } from 'scallion';
import { Agent, setGlobalDispatcher } from 'undici';
import { startServer, text } from './server.js';

const url = await startServer();
globalThis.fetch = () => fail('fetch was called');
http.request = () => fail('http.request was called');
setGlobalDispatcher(new Agent().compose(() => () => fail('the global dispatcher was called')));
equal(await text(createClient().get(url)), 'real GET /');

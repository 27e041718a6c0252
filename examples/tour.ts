// What `npm start` runs.
await import('./first-client.js');
await import('./flaky-service.js');
await import('./sick-replica.js');
await import('./cached-fallback.js');
await import('./fan-out.js');

export {};

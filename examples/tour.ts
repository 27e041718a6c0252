// What `npm start` runs.
await import('./first-client.js');
await import('./flaky-service.js');

export {};

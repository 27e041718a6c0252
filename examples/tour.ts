// What `npm start` runs.
await import('./first-client.js');

export {};

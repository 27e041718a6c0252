export { adapterSuite } from './adapter-suite/adapter-suite.js';
export { startServer } from './local-server.js';
export { middlewareSuite } from './middleware-suite/middleware-suite.js';
export { recorder } from './recorder/recorder.js';
export { storeSuite } from './store-suite.js';

export { adapterSuite } from './adapter-suite/adapter-suite.js';
export type { AdapterSuiteSettings } from './adapter-suite/settings.js';
export type { Check } from './check.js';
export type { StubConditions } from './conditions.js';
export {
  type LocalServer,
  type ReceivedRequest,
  type ServerHandler,
  type ServerSettings,
  startServer,
} from './local-server.js';
export { middlewareSuite } from './middleware-suite/middleware-suite.js';
export type { MiddlewareSuiteSettings } from './middleware-suite/settings.js';
export type { RecordedRequest } from './recorded-request.js';
export type { ReplyFunction, StubReply } from './replies.js';
export { storeSuite } from './store-suite.js';
export type { Stub } from './stub.js';
export { type StubAdapter, stubAdapter } from './stub-adapter.js';

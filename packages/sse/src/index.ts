export type { ServerEvent } from './event-parser.js';
export type { Reconnection, ReconnectSettings, SseSettings } from './settings.js';
export { sse } from './sse.js';

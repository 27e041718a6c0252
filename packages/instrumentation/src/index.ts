export { type ToCurlSettings, toCurl } from './curl/to-curl.js';
export type { LogTarget } from './log-writer.js';
export { logger } from './logger.js';
export { type LoggerOptions, type LoggerSettings, loggerSettings } from './logger-settings.js';
export { type MonitorSettings, monitor } from './monitor.js';
export type { MonitorEvent } from './watch-call.js';

export type { RedisClient } from './fleet/redis-script.js';
export type { LimitEvent } from './fleet/shared-rate.js';
export { limit } from './limit.js';
export { LimitError } from './limit-error.js';
export type { LimitSettings } from './settings.js';

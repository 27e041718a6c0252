export type { DelayQuestion, FinishedAttempt, RetryEvent, RetryQuestion } from './finished-attempt.js';
export { hedge } from './hedge.js';
export type { HedgeOptions, HedgeSettings } from './hedge-settings.js';
export { retry } from './retry.js';
export { type RetryOptions, type RetrySettings, retrySettings } from './settings.js';

export type { FinishedAttempt, RetryEvent, RetryQuestion } from './finished-attempt.js';
export { retry } from './retry.js';
export { type RetryOptions, type RetrySettings, retrySettings } from './settings.js';

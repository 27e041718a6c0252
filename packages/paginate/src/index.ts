export type { Page, PageSettings } from './page.js';
export type { NextRequest } from './page-request.js';
export { fetchPage, type PaginateSettings, paginate, paginatePages } from './paginate.js';
export { PaginationError } from './pagination-error.js';
export type { Source } from './source.js';
export { byOffset, byPage, type OffsetSettings, type PageNumberSettings } from './strategies/counted.js';
export { byCursor, type CursorSettings } from './strategies/cursor.js';
export { byLink, type LinkSettings } from './strategies/link.js';
export type { Strategy } from './strategies/strategy.js';

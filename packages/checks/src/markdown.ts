import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked, type Token } from 'marked';
import { root } from './workspace.js';

interface Sample {
  code: string;
  /** The line of the page that the code starts on, from 1. */
  line: number;
}

export interface Page {
  /** Relative to the root. */
  file: string;
  /** The TypeScript fences, less those marked `ts fragment`. */
  samples: Sample[];
  links: string[];
  /** What GitHub makes of the headings. */
  anchors: string[];
}

export function readPage(file: string): Page {
  const text = readFileSync(join(root, file), 'utf8');
  const page: Page = { file, samples: [], links: [], anchors: [] };
  const slugger = new GithubSlugger();
  let position = 0;
  marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'heading') page.anchors.push(slugger.slug(plainText(token)));
    if (token.type === 'code' && /^(ts|typescript)\b/.test(token.lang ?? '')) {
      position = text.indexOf(token.lang, text.indexOf(token.raw.trimStart().split('\n')[0] ?? '', position));
      if (/\bfragment\b/.test(token.lang)) return;
      page.samples.push({ code: token.text, line: text.slice(0, position).split('\n').length + 1 });
    }
  });
  return page;
}

function plainText(token: Token): string {
  if ('tokens' in token && token.tokens) return token.tokens.map(plainText).join('');
  return 'text' in token ? token.text : '';
}

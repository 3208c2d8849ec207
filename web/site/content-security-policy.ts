// Puts the policy into the page itself, as a static host sends no headers of ours.
import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';
import { onBuiltPage } from './built-page.ts';

const CHARSET = '<meta charset="utf-8" />';

export function contentSecurityPolicy(single: boolean): Plugin {
  return onBuiltPage('content-security-policy', (page, _bundle, build) => {
    const html = String(page.source);
    if (!html.includes(CHARSET)) return build.error(`index.html lacks ${CHARSET}`);
    const meta = `<meta http-equiv="Content-Security-Policy" content="${policyFor(html, single)}" />`;
    page.source = html.replace(CHARSET, `${CHARSET}\n    ${meta}`);
  });
}

function policyFor(html: string, single: boolean): string {
  const inlineScripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(([, code]) => code ?? '');
  const hashes = inlineScripts
    .filter(Boolean)
    .map((code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`);
  return [
    "default-src 'none'",
    `script-src ${single ? '' : "'self' "}${hashes.join(' ')} 'wasm-unsafe-eval'`,
    `worker-src ${single ? 'blob:' : "'self'"}`,
    `connect-src ${single ? 'data:' : "'self'"}`,
    // CodeMirror and Plot write style elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

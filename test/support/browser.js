// Headless Chromium, and a server for the pages that it opens. A test that uses them `needs('chromium')`.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after } from 'node:test';
import { whereIs } from './needs.js';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.wasm': 'application/wasm',
};

const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

const servers = [];
let launching;

after(async () => {
  await (await launching)?.close();
  for (const server of servers) server.close();
});

/**
 * Serves folders on localhost until the test file ends, and returns the origin. `folders` maps the start of a path to
 * a folder, as in `{ '/': temp(), '/dist/': join(ROOT, 'dist') }`. An `isolated` page may use shared memory.
 */
export async function serve(folders, { isolated = false } = {}) {
  const starts = Object.keys(folders).sort((a, b) => b.length - a.length);
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const start = starts.find((each) => path.startsWith(each));
    const body = start && (await readFile(join(folders[start], path.slice(start.length))).catch(() => undefined));
    if (!body) return response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'Content-Type': type, ...(isolated && ISOLATION) }).end(body);
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

async function launch() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: whereIs('chromium'), args: ['--disable-gpu'] });
}

/**
 * Opens a page in the test file's one browser, with `options` for Playwright's `newPage`. `errors` gathers what the
 * page throws or logs as an error, and `requests` the addresses that it asks for.
 */
export async function openPage(url, options = {}) {
  launching ??= launch();
  const page = await (await launching).newPage(options);
  const errors = [];
  const requests = [];
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  return { page, errors, requests };
}

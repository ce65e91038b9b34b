// Turns a file of the repository into the content of a page. A path is from the top of the checkout.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { escapeHtml, hrefFrom, isExternal, link } from '../layout.js';
import { highlight, renderMarkdown } from './markdown.js';

export const isImage = (path) => /\.(png|jpe?g|gif|webp|svg)$/.test(path);

export function urlOf(path) {
  if (path === 'README.md') return 'index.html';
  if (path.endsWith('.md')) return path.replace(/md$/, 'html');
  // A browser would download most source files, so each is shown in a page.
  return isImage(path) ? `files/${path}` : `files/${path}.html`;
}

function folderListing(folder, rewrite) {
  const items = readdirSync(folder)
    .filter((name) => !['node_modules', 'dist', 'site', '.git'].includes(name))
    .map((name) => `<li>${link(rewrite(name), name)}</li>`);
  return `<ul>${items.join('')}</ul>`;
}

/** Gives the page's title, HTML and headings, and the paths that it links to, in order. */
export function readPage(checkout, path) {
  const file = join(checkout, path);
  const isFolder = statSync(file).isDirectory();
  const linked = [];

  function rewrite(href) {
    if (!href || href.startsWith('#') || isExternal(href)) return href;
    const [, address, anchor] = /^([^#]*)(.*)$/.exec(href);
    const base = address.startsWith('/') ? '.' : isFolder ? path : posix.dirname(path);
    const target = posix.join(base, decodeURIComponent(address)).replace(/\/$/, '');
    linked.push(target);
    return hrefFrom(urlOf(path), urlOf(target)) + anchor;
  }

  if (path.endsWith('.md')) {
    const { html, headings } = renderMarkdown(readFileSync(file, 'utf8'), rewrite);
    return { title: headings[0]?.text ?? path, html, headings, linked };
  }
  const content = isFolder
    ? folderListing(file, rewrite)
    : `<pre><code>${highlight(readFileSync(file, 'utf8'), posix.extname(path).slice(1))}</code></pre>`;
  return { title: path, html: `<h1>${escapeHtml(path)}</h1>${content}`, headings: [], linked };
}

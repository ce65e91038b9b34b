import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';

export const { escapeHtml } = new MarkdownIt().utils;

/** The parts of the site, each with its first page. */
export const parts = {
  Manual: 'index.html',
  Reference: 'reference/index.html',
  Playground: 'playground/index.html',
};

/** The link from one page to another. It is relative, so that the site works in any folder, and from `file://`. */
export const hrefFrom = (page, target) =>
  posix.relative(posix.dirname(page), target).split('/').map(encodeURIComponent).join('/');

export const link = (href, text, current) =>
  `<a href="${escapeHtml(href)}"${current ? ` aria-current="${current}"` : ''}>${escapeHtml(text)}</a>`;

/** A whole page of the manual or the playground. `head` and `body` are HTML. */
export function layout({ url, part, title, head = '', body }) {
  const links = Object.entries(parts).map(([name, first]) => link(hrefFrom(url, first), name, name === part));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title === 'measurand' ? title : `${title} | measurand`)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${hrefFrom(url, 'site.css')}">
${head}
</head>
<body>
<a class="skip" href="#main-content">Skip to the content</a>
<header><strong>measurand</strong><nav aria-label="Site">${links.join('')}</nav></header>
${body}
</body>
</html>
`;
}

/** Whether a link starts with a scheme or a host, and so leads out of the site. */
export const isExternal = (href) => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

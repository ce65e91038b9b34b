import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Parser } from 'htmlparser2';
import { isExternal } from './layout.js';

function scan(html) {
  const anchors = new Set();
  const links = new Set();
  const onopentag = (tag, { id, name, href, src }) => {
    if (id) anchors.add(id);
    if (name && tag === 'a') anchors.add(name);
    // TypeDoc's script adds the icons that a `use` refers to.
    if (href && tag !== 'use') links.add(href);
    if (src) links.add(src);
  };
  new Parser({ onopentag }).end(html);
  return { anchors, links };
}

/** Each link in a folder's HTML that leads to no file in that folder, or to no anchor. Other hosts are not asked. */
export function brokenLinks(folder) {
  // A set of names, since a file system may ignore letter case where a server does not.
  const files = new Set(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name)),
  );
  const pages = new Map(
    [...files]
      .filter((file) => file.endsWith('.html'))
      .map((file) => [file, scan(readFileSync(file, 'utf8'))]),
  );

  function faultOf(href, page) {
    if (isExternal(href)) return undefined;
    const url = new URL(href, pathToFileURL(page));
    const file = fileURLToPath(url);
    if (!files.has(file)) return 'no such file';
    const anchor = decodeURIComponent(url.hash.slice(1));
    return anchor && !pages.get(file)?.anchors.has(anchor) ? 'no such anchor' : undefined;
  }

  return [...pages].flatMap(([page, { links }]) =>
    [...links].flatMap((href) => {
      const fault = faultOf(href, page);
      return fault ? [`${relative(folder, page)}: ${href} (${fault})`] : [];
    }),
  );
}

export function assertLinksWork(folder) {
  const broken = brokenLinks(folder);
  if (broken.length) throw new Error(`The site has broken links:\n${broken.join('\n')}`);
}

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/root.js';
import { pages, read } from './blocks.js';

/** The page with its fenced code blanked out, line for line. */
const prose = (text: string) =>
  text.replace(/^ *```[^]*?^ *```/gm, (code) => code.replace(/.+/g, ''));

/** The anchors that GitHub gives to a page's headings. A repeated one gets a number. */
function anchors(text: string) {
  const slugs = [...prose(text).matchAll(/^#+ (.*)/gm)].map(([, title = '']) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function brokenLinks(page: string, text: string) {
  function resolves(link: string) {
    if (/^[a-z]+:/.test(link)) return true;
    const [path, anchor] = decodeURI(link).split('#');
    if (!path) return anchors(text).includes(anchor ?? '');
    const target = join(dirname(page), path);
    if (!existsSync(join(root, target))) return false;
    return !anchor || !target.endsWith('.md') || anchors(read(target)).includes(anchor);
  }

  return prose(text)
    .split('\n')
    .flatMap((line, index) =>
      [...line.replace(/`[^`]*`/g, 'code').matchAll(/(?:\]\(|^\[[^\]]+\]: )([^\s)]+)/g)]
        .filter(([, link = '']) => !resolves(link))
        .map(([, link = '']) => `${page}:${index + 1}: ${link}`),
    );
}

test.each(pages())('the links of %s resolve', (page) => {
  expect(brokenLinks(page, read(page))).toEqual([]);
});

test('a missing file or heading is noticed', () => {
  const page = [
    '## The `dig` call',
    '[a](../LICENSE) [b](#the-dig-call) `list[0](code)` [c](https://example.com)',
    '[d](../THIRD-PARTY-NOTICES.md#third-party-notices)',
    '[e](LICENSE) [`f`](#dig) [g](../THIRD-PARTY-NOTICES.md#none)',
  ];
  expect(brokenLinks('docs/a.md', page.join('\n'))).toEqual([
    'docs/a.md:4: LICENSE',
    'docs/a.md:4: #dig',
    'docs/a.md:4: ../THIRD-PARTY-NOTICES.md#none',
  ]);
});

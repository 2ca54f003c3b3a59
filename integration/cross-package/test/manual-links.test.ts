import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pages, root } from './manual-pages.js';

test.each(pages)('the links of %s lead somewhere', (page) => {
  const text = fs.readFileSync(path.join(root, page), 'utf8').replace(/^```[^]*?^```|`.*?`/gm, '');
  const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  const exists = (target) => fs.existsSync(path.join(root, path.dirname(page), target));
  expect(targets.filter((target) => !exists(target))).toEqual([]);
});

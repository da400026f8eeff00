import { deadLinks } from '../../docs/site/.vitepress/dead-links';
import { scratchFolder } from '../support/files';

const { folder, write } = scratchFolder();

test('a missing page and a missing anchor are dead links', () => {
  const live = ['/', './b.html#there', '/b.html#code=1', 'https://example.com/gone'];
  const dead = ['./c.html', './b.html#gone', '#there'];
  write('index.html', [...live, ...dead].map((href) => `<a class="link" href="${href}">`).join(''));
  write('b.html', '<h2 id="there">');
  expect(deadLinks(folder)).toEqual(dead.map((href) => `/index.html: ${href}`));
});

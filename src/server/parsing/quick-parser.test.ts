import fc from 'fast-check';
import { parseFragment, serialize } from 'parse5';
import { expect, it } from 'vitest';
import { createElement, toHtml, type TreeParent } from '../tree.js';
import { parseQuickly } from './quick-parser.js';

const RUNS = Number(process.env.PARSER_RUNS ?? 3000);

const describeTree = (tree: TreeParent): string =>
  JSON.stringify(tree, (key, value) => (key === 'parentNode' ? value?.nodeName : value));

/** Whether the quick parser took the markup. If it did, its tree must be parse5's. */
function agrees(markup: string): boolean {
  const quick = parseQuickly(markup);
  if (quick) expect(describeTree(quick), markup).toBe(describeTree(parseFragment(createElement('div'), markup, {})));
  return !!quick;
}

it.each([
  '<!--lit-part a+b/c=--><h1 class="a &amp; b" hidden>Q&amp;A &copy; 1 &lt; 2</h1><!--/lit-part--><?>',
  '<table>\n<tbody><!--lit-part--><tr><td><a href="?a=1&copy=2">a</a></td></tr></tbody></table>',
  '<ul><li>a<ul><li><p>b</p></li></ul></li></ul><dl><dt>a</dt><dd>b</dd></dl>',
  '<p><my-card><template shadowrootmode="open"><style>a > b { }</style><div></div></template></my-card></p>',
  "<form><input type=text value='a' /><textarea>\n\na &lt;</textarea><select><option>a</option></select></form>",
  '<svg viewBox="0 0 1 1"><linearGradient/><use xlink:href="#a"></use><title>a</title></svg>',
  '<pre>\r\na</pre><a\n  >b</a\n><!-- <b>old</b> -->',
])('takes ordinary markup: %j', (markup) => {
  expect(agrees(markup)).toBe(true);
});

it.each([
  '<p><div></div></p>',
  '<table><tr><td></td></tr></table>',
  '<table>text</table>',
  '<a><a></a></a>',
  '<b><i></b></i>',
  '<li>open',
  '<my-card />',
  '<svg><div></div></svg>',
  '<script><!--<script></script>--></script>',
  'a < b',
  '<!--><b>-->',
])('leaves to parse5 what needs repair: %j', (markup) => {
  expect(parseQuickly(markup)).toBeUndefined();
});

const words = (list: string): fc.Arbitrary<string> => fc.constantFrom(...(list.match(/\S+/g) ?? []));

const tag = fc.oneof(
  words('div p span a b li ul template svg my-card button form h1 pre'),
  words(`address applet area article aside base basefont bgsound big blockquote body br caption center code col colgroup
    datalist dd desc details dialog dir dl dt em embed fieldset figcaption figure font footer foreignObject frame frameset
    g h2 head header hgroup hr html i iframe image img input keygen label link linearGradient listing main marquee math
    menu meta mi nav nobr noembed noframes noscript object ol optgroup option param path plaintext rb rp rt rtc ruby s
    script search section select slot small source strike strong style summary table tbody td textarea tfoot th thead
    title tr track tt u wbr xmp DIV`),
);
const text = fc
  .array(
    fc.oneof(
      {
        weight: 6,
        arbitrary: fc.constantFrom('a', ' ', '\n', '\r\n', '\t', '\u00a0', '😀', '>', '&amp;', '&lt;', '='),
      },
      { weight: 3, arbitrary: words(`& &copy &copy; &#10; &#13; &#x20; &#0; &#39; &notit; &amp &nbsp; &; ; # - ' /`) },
      {
        weight: 1,
        arbitrary: fc.constantFrom('<', '"', '\0', '</', '<!--', '-->', '--!>', '<![CDATA[', '!', '\ufeff'),
      },
    ),
    { maxLength: 3 },
  )
  .map((pieces) => pieces.join(''));
const attribute = fc
  .tuple(words('a A id color viewbox xlink:href xmlns type'), fc.constantFrom('"', '"', "'", '', undefined), text)
  .map(([name, quote, value]) => (quote === undefined ? ` ${name}` : ` ${name}=${quote}${value}${quote}`));
const attributes = fc.oneof(fc.constant([]), fc.array(attribute, { maxLength: 2 })).map((list) => list.join(''));
/** Chains that are rare by chance. */
const wrapper = fc.constantFrom(
  ...['table tbody tr td', 'table caption', 'table colgroup', 'table thead tr', 'select', 'select optgroup option']
    .concat('ul li', 'dl dd', 'p button', 'svg g', 'p a template', 'datalist option')
    .map((chain) => chain.split(' ')),
);

const { content } = fc.letrec<{ content: string; node: string }>((tie) => ({
  content: fc.array(tie('node'), { maxLength: 2 }).map((nodes) => nodes.join('')),
  node: fc.oneof(
    { maxDepth: 5, depthSize: 'large' },
    text,
    text.map((data) => `<!--${data}-->`),
    fc.tuple(tag, attributes, fc.constantFrom('>', '/>')).map(([name, rest, end]) => `<${name}${rest}${end}`),
    {
      weight: 5,
      arbitrary: fc
        .tuple(tag, attributes, tie('content'))
        .map(([name, rest, inner]) => `<${name}${rest}>${inner}</${name}>`),
    },
    fc
      .tuple(wrapper, tie('content'))
      .map(([chain, inner]) => chain.reduceRight((markup, name) => `<${name}>${markup}</${name}>`, inner)),
  ),
}));

it("gives parse5's tree for whatever it takes", () => {
  let taken = 0;
  const property = fc.property(content, (markup) => {
    if (agrees(markup) && markup.includes('</')) taken++;
  });
  fc.assert(property, { seed: 24, numRuns: RUNS });
  expect(taken).toBeGreaterThan(RUNS / 30);
}, 200_000);

it('writes any tree as parse5 does, but for a line break that parse5 loses', () => {
  const withoutBreaks = (markup: string): string => markup.replace(/(?<=>)\n+/g, '');
  const property = fc.property(content, (markup) => {
    const tree = parseFragment(createElement('div'), markup, {});
    expect(withoutBreaks(toHtml(tree))).toBe(withoutBreaks(serialize(tree)));
  });
  fc.assert(property, { seed: 25, numRuns: RUNS });
  expect(toHtml(parseFragment('<pre>\n\na</pre><p>\na</p>'))).toBe('<pre>\n\na</pre><p>\na</p>');
}, 200_000);

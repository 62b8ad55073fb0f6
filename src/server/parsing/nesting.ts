// Where an HTML parser does more than put an element inside the one that is open. It may close a <p> first, add a
// <tbody>, or move text out of a table. See "The rules for parsing tokens in HTML content" in the HTML standard. These
// rules are stricter than the standard's: they need only be sure of the cases that they accept.

/** How an element's content is read. */
export type Content = 'elements' | 'void' | 'raw text' | 'escaped text';

/** What the open elements, up to the nearest template, mean for a new one. Each bit is one kind of open element. */
export type OpenKinds = number;

export interface TagRule {
  readonly name: string;
  content: Content;
  /** The element cannot start while one of these is open. */
  clashesWith: OpenKinds;
  /** What is open inside the element: the kinds that it adds, and those that it puts out of reach. */
  opens: OpenKinds;
  hides: OpenKinds;
  /** The only parents that it can have, if not any. */
  parents?: ReadonlySet<string>;
  /** The only children that it can have, if not any. Its text must then be white space. */
  children?: ReadonlySet<string>;
}

const names = (list: string): Set<string> => new Set(list.match(/\S+/g));

const HEADINGS = 'h1 h2 h3 h4 h5 h6';
const CLOSING_A_PARAGRAPH = `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption
  figure footer form header hgroup hr li main menu nav ol p pre search section summary table ul ${HEADINGS}`;

/** In each of these groups, an element closes or replaces any other that is open. */
const EXCLUSIVE_GROUPS = [...names('a b big button code em font form i nobr s small strike strong tt u'), HEADINGS];

const CHILDREN = {
  table: 'caption colgroup thead tbody tfoot',
  colgroup: 'col',
  thead: 'tr',
  tbody: 'tr',
  tfoot: 'tr',
  tr: 'td th',
  select: 'option optgroup',
  optgroup: 'option',
};

const PARENTS = {
  'caption colgroup thead tbody tfoot': 'table',
  col: 'colgroup',
  tr: 'thead tbody tfoot',
  'td th': 'tr',
  optgroup: 'select',
  option: 'select optgroup datalist',
};

/** These have rules of their own, and are rare in a page's content. */
const UNSUPPORTED = `applet basefont bgsound body frame frameset head html image keygen listing marquee math noembed
  noframes noscript object plaintext rb rp rt rtc selectedcontent xmp`;

/** The rule of an element that the parser treats like any other. */
export function plainRule(name: string): TagRule {
  return { name, content: 'elements', clashesWith: 0, opens: 0, hides: 0, parents: undefined, children: undefined };
}

function createRules(): Map<string, TagRule | undefined> {
  const rules = new Map<string, TagRule | undefined>();
  function change(list: string, apply: (rule: TagRule) => unknown): void {
    for (const name of names(list)) {
      const rule = rules.get(name) ?? plainRule(name);
      rules.set(name, rule);
      apply(rule);
    }
  }
  let lastKind = 1;
  function keepApart(open: string, starting: string, hiddenBy = ''): void {
    lastKind *= 2;
    change(open, (rule) => (rule.opens |= lastKind));
    change(starting, (rule) => (rule.clashesWith |= lastKind));
    change(`template ${hiddenBy}`, (rule) => (rule.hides |= lastKind));
  }

  keepApart('p', CLOSING_A_PARAGRAPH, 'button');
  keepApart('li', 'li', 'ul ol menu');
  keepApart('dd dt', 'dd dt', 'dl');
  for (const group of EXCLUSIVE_GROUPS) keepApart(group, group);
  change('area base br col embed hr img input link meta param source track wbr', (rule) => (rule.content = 'void'));
  change('iframe script style', (rule) => (rule.content = 'raw text'));
  change('textarea title', (rule) => (rule.content = 'escaped text'));
  for (const [name, list] of Object.entries(CHILDREN)) change(name, (rule) => (rule.children = names(list)));
  for (const [group, list] of Object.entries(PARENTS)) change(group, (rule) => (rule.parents = names(list)));
  for (const name of names(UNSUPPORTED)) rules.set(name, undefined);
  return rules;
}

const rules = /* @__PURE__ */ createRules();

/** Gives `undefined` for an element that only the full parser can handle. */
export function ruleFor(name: string): TagRule | undefined {
  return rules.get(name) ?? (rules.has(name) ? undefined : plainRule(name));
}

/** Whether a parser simply appends this element to `parent`. */
export function nestsPlainly(rule: TagRule, parent: TagRule, open: OpenKinds): boolean {
  // Parsers differ on what an option may hold besides text.
  if (open & rule.clashesWith || parent.name === 'option') return false;
  return (rule.parents?.has(parent.name) ?? true) && (parent.children?.has(rule.name) ?? true);
}

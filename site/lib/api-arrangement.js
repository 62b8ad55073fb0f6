// Decides what each page of the API reference lists, and under which headings.
import { Comment, CommentTag, Converter, ReflectionKind } from 'typedoc';

const [VALUES, ELEMENTS, CLASSES, TYPES, SUPPORTING] = [
  'Functions and values',
  'Elements',
  'Classes',
  'Types',
  'Supporting types',
];
export const GROUPS = [VALUES, ELEMENTS, CLASSES, TYPES, SUPPORTING, '*'];

// The plugin that adds unexported types listens to the same event, with a priority of 1e9.
const BEFORE_PLUGIN = 2e9;
const AFTER_PLUGIN = -100;
// An interface lists the members that it inherits, so its ancestors need no entries.
const ANCESTRY = ['inheritedFrom', 'overwrites', 'extendedTypes', 'implementedTypes', 'implementationOf'];

/** A generic alias that computes a type, such as the parameters of a path, tells a reader nothing. */
const isComputed = (reflection) =>
  reflection.kindOf(ReflectionKind.TypeAlias) && reflection.typeParameters && !reflection.children;

function idsReferredToBy(reflection, serializer) {
  const ids = [];
  JSON.stringify(serializer.toObject(reflection), (key, value) => {
    if (value?.type === 'reference' && typeof value.target === 'number') ids.push(value.target);
    return ANCESTRY.includes(key) ? undefined : value;
  });
  return ids;
}

function groupOf(reflection) {
  if (reflection.comment?.getTag('@element')) return ELEMENTS;
  if (reflection.kindOf([ReflectionKind.Function, ReflectionKind.Variable])) return VALUES;
  return reflection.kindOf(ReflectionKind.Class) ? CLASSES : TYPES;
}

function putInGroup(reflection, group) {
  reflection.comment ??= new Comment();
  reflection.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: group }]));
}

const ELEMENT_TAGS = {
  '@attr': '@attribute',
  '@csspart': '@cssPart',
};

/** Leaves out the callbacks that an element has for Lit, which come with Lit's own long descriptions. */
function tidyElement(element, project) {
  for (const member of element.children?.filter(({ overwrites }) => overwrites) ?? []) project.removeReflection(member);
  for (const block of element.comment.blockTags) block.tag = ELEMENT_TAGS[block.tag] ?? block.tag;
}

/** Keeps the exports and the unexported types that they mention, and removes the rest. */
export function arrangeModules(app) {
  const membersOf = (project) => project.children.flatMap((module) => module.children ?? []);
  let exported;
  app.converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    ({ project }) => (exported = new Set(membersOf(project))),
    BEFORE_PLUGIN,
  );

  function arrange({ project }) {
    app.serializer.project = project;
    app.serializer.projectRoot = process.cwd();
    for (const member of membersOf(project)) if (groupOf(member) === ELEMENTS) tidyElement(member, project);
    const kept = new Set(membersOf(project).filter((member) => exported.has(member)));
    for (const reflection of kept) {
      if (isComputed(reflection)) continue;
      const mentioned = idsReferredToBy(reflection, app.serializer).map((id) => project.getReflectionById(id));
      for (const each of mentioned) if (each && !isComputed(each)) kept.add(each);
    }
    for (const member of membersOf(project)) {
      if (!kept.has(member)) project.removeReflection(member);
      else if (member.isReference()) putInGroup(member, 'Also exported here');
      else putInGroup(member, exported.has(member) || groupOf(member) === ELEMENTS ? groupOf(member) : SUPPORTING);
    }
  }
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, arrange, AFTER_PLUGIN);
}

// Finds the public functions, options and elements that an editor would show with no description.
import { ReflectionKind } from 'typedoc';

/** The types whose members users write as options. */
const OPTIONS = /Options$|^(AppConfig|RouteDefinition|Module|ModuleDefinition)$/;
const VALUE = [ReflectionKind.Function, ReflectionKind.Variable, ReflectionKind.Class];

const hasSummary = (reflection) => reflection?.comment?.summary.some(({ text }) => text.trim());

function isDescribed(reflection) {
  const signatures = reflection.signatures ?? reflection.type?.declaration?.signatures ?? [];
  return [reflection, reflection.getSignature, reflection.setSignature, ...signatures].some(hasSummary);
}

function partsToDescribe(reflection) {
  if (reflection.isReference()) return [];
  const isValue = reflection.kindOf(VALUE);
  const hasPublicMembers = OPTIONS.test(reflection.name) || reflection.comment?.getTag('@element');
  const members = (reflection.children ?? []).filter((member) => {
    // An override only narrows a type, and has the description of the member that it overrides.
    if (member.kindOf(ReflectionKind.Constructor) || member.overwrites) return false;
    return hasPublicMembers || member.kindOf(ReflectionKind.Method);
  });
  return isValue ? [reflection, ...members] : members;
}

export function findUndescribed(project) {
  const parts = project.children.flatMap((module) => module.children ?? []).flatMap(partsToDescribe);
  // A member that several types inherit has one place in the source, and is named once.
  const places = new Map();
  for (const part of parts.filter((each) => !isDescribed(each))) {
    const { fileName, line } = part.sources?.[0] ?? {};
    places.set(`${fileName}:${line}`, part.getFriendlyFullName());
  }
  return [...places].map(([place, name]) => `${place} ${name}`).sort();
}

// Development only. With any of these mistakes the route cannot do what it says, so each is an error.
import { problem } from '../../diagnostics/problem.js';
import type { PageOptions, RouteDefinition } from '../definition.js';

type Definition = RouteDefinition & PageOptions;

const TAG_NAME = /^[a-z][-.\w\u00b7-\uffff]*$/;

const examples = {
  view: 'view: () => html`…`',
  import: "import: () => import('./page.js')",
  props: 'props: ({ params }) => ({ id: params.id })',
  key: 'key: ({ params }) => params.id',
};

function checkValues(name: string, definition: Definition): void {
  const refuse = (option: string, fault: string, hint: string): never => {
    throw problem('bad-option', `The ${option} of route "${name}" ${fault}`, hint);
  };
  for (const [option, example] of Object.entries(examples)) {
    const value = definition[option as keyof typeof examples];
    if (value !== undefined && typeof value !== 'function') refuse(option, 'is not a function', `Write ${example}.`);
  }
  const { element, children } = definition;
  const isTagName = typeof element === 'string' && TAG_NAME.test(element) && element === element.toLowerCase();
  if (element !== undefined && !isTagName)
    refuse('element', 'is not a tag name', "Write the tag in lower case, as in element: 'user-page'.");
  if (children instanceof Promise)
    refuse('children', 'are a promise', "Write children: () => import('./routes.js'), so that they load on first use.");
}

function checkCompany(name: string, definition: Definition): void {
  const refuse = (fault: string, hint: string): never => {
    throw problem('conflicting-options', `Route "${name}" has ${fault}`, hint);
  };
  const hasOwnView = definition.view ?? definition.element;
  for (const option of ['props', 'key'] as const) {
    if (definition[option] && !definition.element)
      refuse(`${option}, but no element`, `Add the element, or remove ${option}.`);
  }
  if (definition.import && !hasOwnView && definition.defaults?.controller)
    refuse('both import and defaults.controller', 'The imported module is the controller. Remove one of the two.');
  if (definition.actions && hasOwnView && !definition.import)
    refuse('actions, but no code to find them in', 'Add import, with the module that exports those actions.');
}

export function checkPageOptions(name: string, definition: Definition): void {
  checkValues(name, definition);
  checkCompany(name, definition);
}

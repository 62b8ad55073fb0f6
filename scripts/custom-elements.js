// Describes the elements for editors, from their TSDoc. test/public-api.test.ts compares it with custom-elements.json.
import ts from 'typescript';

const commentOf = (node) => ts.getTextOfJSDocComment(node.jsDoc?.[0].comment);

/** The tags of one kind, written as `@attr name - Description`. */
function tagsOf(node, kind) {
  return ts
    .getJSDocTags(node)
    .filter(({ tagName }) => tagName.text === kind)
    .map(({ comment }) => {
      const [, name, description] = /^([a-z][\w-]*)?\s*(?:- (.*))?$/s.exec(ts.getTextOfJSDocComment(comment));
      return { name: name ?? '', description };
    });
}

function fieldsOf(node) {
  return node.members
    .filter((member) => ts.isPropertyDeclaration(member) && commentOf(member))
    .map((member) => ({
      kind: 'field',
      name: member.name.getText(),
      type: { text: member.type.getText() },
      description: commentOf(member),
      attribute: member.name.getText().replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    }));
}

function moduleOf({ name, nodes: [node], summary }) {
  const path = node.getSourceFile().fileName.replace(/^.*\/dist\/types\/(.*)\.d\.ts$/, 'dist/production/$1.js');
  const tagName = tagsOf(node, 'element')[0].name;
  const members = fieldsOf(node);
  const attributes = [
    ...members.map(({ name, attribute, type, description }) => ({
      name: attribute,
      fieldName: name,
      type,
      description,
    })),
    ...tagsOf(node, 'attr').filter(({ name }) => !members.some(({ attribute }) => attribute === name)),
  ];
  const element = {
    kind: 'class',
    name,
    description: summary,
    customElement: true,
    tagName,
    superclass: { name: 'LitElement', package: 'lit' },
    members,
    attributes,
    slots: tagsOf(node, 'slot'),
    cssParts: tagsOf(node, 'csspart'),
  };
  const definition = { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } };
  return { kind: 'javascript-module', path, declarations: [element], exports: [definition] };
}

export function customElementsManifest({ byEntry, unexported }) {
  const declarations = [...byEntry.flatMap(({ exports }) => exports), ...unexported];
  const elements = declarations.filter(({ nodes }) => tagsOf(nodes[0], 'element').length);
  return `${JSON.stringify({ schemaVersion: '1.0.0', modules: elements.map(moduleOf) }, null, 2)}\n`;
}

// Writes the text of docs/api.md from the doc comments of the exports.
import { join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { exportsOf, type Export } from './exports.js';
import { root } from './root.js';

// Functions, classes and constants go by the folder they are in. Types have a section of their own.
const sections = {
  Reading: /^src\/read\//,
  Writing: /^src\/write\//,
  'Selectors and string paths': /^src\/path\//,
  Merging: /^src\/merge\//,
  Comparing: /^src\/diff\//,
  Reshaping: /^src\/reshape\//,
  'Maps and content keys': /^src\/maps\//,
  Errors: /^src\/errors\//,
  Types: /^$/,
};

const symbols = exportsOf(join(root, 'src/index.ts'));

const isType = (node: ts.Node) =>
  ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);

function sectionOf({ name, declarations }: Export) {
  const value = declarations.find((node) => !isType(node));
  const file = value ? relative(root, value.getSourceFile().fileName) : '';
  if (name.endsWith('Error')) return 'Errors';
  const section = Object.entries(sections).find(([, folder]) => folder.test(file));
  if (!section) throw new Error(`No section of the reference takes ${name}, in ${file}.`);
  return section[0];
}

/** A link to an export. Names that differ only in case get GitHub's numbered anchors. */
function link(name: string) {
  const [owner = ''] = name.split('.');
  const alike = symbols.filter((symbol) => symbol.name.toLowerCase() === owner.toLowerCase());
  const order = (symbol: Export) => Object.keys(sections).indexOf(sectionOf(symbol));
  const index = alike
    .sort((a, b) => order(a) - order(b))
    .findIndex((symbol) => symbol.name === owner);
  if (index < 0) throw new Error(`A doc comment links to ${name}, which is not exported.`);
  return `[\`${name}\`](#${owner.toLowerCase()}${index ? `-${index}` : ''})`;
}

/** A declaration's doc comment as Markdown. */
function comment(node: ts.Node) {
  const text = ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc).at(-1)?.getText() ?? '';
  if (/@example(?!.*[\s*]*```ts)/.test(text)) throw new Error(`An example is not fenced:\n${text}`);
  return text
    .replace(/^\/\*\*\s*|\s*\*\/$/g, '')
    .replace(/^ *\* ?/gm, '')
    .replace(/^@example */gm, '')
    .replace(/^@(?:param|typeParam) (\w+)(?: -)?/gm, '- `$1`:')
    .replace(/^@(\w)/gm, (_, initial: string) => `\n${initial.toUpperCase()}`)
    .replace(/\{@link\s+([\w.]+)\s*\}/g, (_, name: string) => link(name));
}

/** How a declaration is used, without the types: those read better in the editor. */
function usage(name: string, node: ts.Node) {
  if (ts.isFunctionLike(node)) {
    const parameters = node.parameters.map(
      ({ name, dotDotDotToken, questionToken, initializer, type }) => {
        const shown = ts.isIdentifier(name) ? name.text : 'options';
        // These are lists of one argument, which may be left out.
        if (type && ts.isTupleTypeNode(type)) return `${shown}?`;
        return `${dotDotDotToken ? '...' : ''}${shown}${(questionToken ?? initializer) ? '?' : ''}`;
      },
    );
    return `${name}(${parameters.join(', ')})`;
  }
  if (!isType(node)) return name;
  const parameters = node.typeParameters?.map(({ name, default: fallback }) =>
    fallback ? `${name.text} = ${fallback.getText()}` : name.text,
  );
  return parameters ? `${name}<${parameters.join(', ')}>` : name;
}

/** Whether users can reach a member of a class, and are meant to. */
function isPublic(member: ts.ClassElement) {
  const isHidden =
    (member.name !== undefined && ts.isPrivateIdentifier(member.name)) ||
    (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;
  return !isHidden && !ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal');
}

function members(node: ts.ClassDeclaration) {
  const owner = node.name?.text ?? '';
  return node.members.filter(isPublic).flatMap((member) => {
    const text = comment(member);
    const name = member.name ? `${owner}.${member.name.getText()}` : `new ${owner}`;
    return text ? [`#### \`${usage(name, member)}\``, text] : [];
  });
}

function describe({ name, declarations }: Export) {
  const text = [...new Set(declarations.map(comment))].join('\n\n').trim();
  if (!text) throw new Error(`${name} has no doc comment.`);
  const forms = [...new Set(declarations.map((node) => usage(name, node)))].filter(
    (form) => form !== name,
  );
  const literals = declarations
    .filter(ts.isTypeAliasDeclaration)
    .flatMap(({ type }) =>
      ts.isUnionTypeNode(type) && type.types.every(ts.isLiteralTypeNode) ? type.types : [],
    )
    .map((literal) => `\`${literal.getText()}\``);
  return [
    `### ${name}`,
    ...forms.map((form) => `\`${form}\``),
    text,
    literals.join(', '),
    ...declarations.filter(ts.isClassDeclaration).flatMap(members),
  ];
}

export async function reference() {
  const groups = Object.keys(sections).map((title) => ({
    title,
    own: symbols.filter((symbol) => sectionOf(symbol) === title),
  }));
  const page = [
    '<!-- Generated from the doc comments by `npm run api`. Edit those, not this page. -->',
    '# API reference',
    'Everything is imported from `digwell`. The full signatures are in the [API report](../etc/digwell.api.md).',
    groups
      .map(({ title, own }) => `- **${title}:** ${own.map(({ name }) => link(name)).join(', ')}`)
      .join('\n'),
    ...groups.flatMap(({ title, own }) => [`## ${title}`, ...own.flatMap(describe)]),
  ];
  const filepath = join(root, 'docs/api.md');
  return format(page.join('\n\n'), { ...(await resolveConfig(filepath)), filepath });
}

/** A repository that Spark should ask, or its mirror. */
export interface IResolver {
  readonly url: string;
  readonly hasLogin: boolean;
  readonly isPublic: boolean;
}

export interface IIvySources {
  /** In Spark's order. */
  readonly resolvers: readonly IResolver[];
  readonly privateGroups: readonly string[];
}

/** The admin writes it, beside the settings file. */
const LOGINS_FILE = 'ivy-logins.properties';

/** Ivy sends a login only where the realm is the one that the server names. */
const REALMS: readonly (readonly [path: RegExp, realm: string])[] = [
  [/\/repository\/[^/]+\/?$/, 'Sonatype Nexus Repository Manager'],
  [/\/artifactory\//, 'Artifactory Realm']
];

interface ILogin {
  readonly host: string;
  /** What its properties' names start with. */
  readonly name: string;
  readonly realm: string;
}

/** A file for `spark.jars.ivySettings`. It refers to logins, and holds none. */
export function ivySettings({ resolvers, privateGroups }: IIvySources): string {
  const logins = loginsOf(resolvers);
  const named = resolvers.map((resolver, index) => ({
    ...resolver,
    name: `repository-${index + 1}`
  }));
  const chain = (name: string, members: string[]): string[] =>
    parent('chain', members, ` name="${name}"`);
  const all = named.map(({ name, url }) =>
    element('ibiblio', { name, root: url, m2compatible: 'true' })
  );
  const own = named
    .filter(({ isPublic }) => !isPublic)
    .map(({ name }) => element('resolver', { ref: name }));
  const routes = privateGroups.map(group =>
    element('module', {
      organisation: `${group.replaceAll('.', '\\.')}(\\..*)?`,
      matcher: 'regexp',
      resolver: 'own'
    })
  );
  const hasRoutes = routes.length > 0;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...instructions(logins),
    ...parent('ivysettings', [
      ...credentials(logins),
      element('settings', { defaultResolver: 'all' }),
      ...parent('resolvers', [
        ...chain('all', all),
        ...(hasRoutes ? chain('own', own) : [])
      ]),
      ...(hasRoutes ? parent('modules', routes) : [])
    ]),
    ''
  ].join('\n');
}

/** Ivy keeps one login for a host, whatever the port and path. */
function loginsOf(resolvers: readonly IResolver[]): ILogin[] {
  const logins = new Map<string, ILogin>();
  for (const { url } of resolvers.filter(({ hasLogin }) => hasLogin)) {
    const { hostname: host, pathname } = new URL(url);
    const [, realm = ''] = REALMS.find(([path]) => path.test(pathname)) ?? [];
    // A comment can't hold "--", nor a property's name ":".
    const name = host.replace(/-{2,}|[^\w.-]+/g, '_');
    logins.set(host, logins.get(host) ?? { host, name, realm });
  }
  return [...logins.values()];
}

function instructions(logins: readonly ILogin[]): string[] {
  const toFill = logins.flatMap(({ name, realm }) => [
    '',
    `${name}.realm=${realm}`,
    `${name}.username=`,
    `${name}.password=`
  ]);
  return [
    '<!--',
    'Put this file on each Livy host, and set spark.jars.ivySettings to its path',
    'in spark-defaults.conf.',
    ...(toFill.length > 0
      ? [
          '',
          `Write the lines below to ${LOGINS_FILE} in the same folder, and`,
          "fill them in. A realm must be as in the server's WWW-Authenticate header.",
          ...toFill
        ]
      : []),
    '-->'
  ];
}

function credentials(logins: readonly ILogin[]): string[] {
  const file = `\${ivy.settings.dir}/${LOGINS_FILE}`;
  return [
    ...(logins.length > 0 ? [element('properties', { file })] : []),
    ...logins.map(({ host, name }) =>
      element('credentials', {
        host,
        realm: `\${${name}.realm}`,
        username: `\${${name}.username}`,
        passwd: `\${${name}.password}`
      })
    )
  ];
}

function element(tag: string, attributes: Record<string, string>): string {
  const written = Object.entries(attributes).map(
    ([name, value]) =>
      `${name}="${value.replace(/[&<"]/g, mark => `&#${mark.charCodeAt(0)};`)}"`
  );
  return `<${tag} ${written.join(' ')}/>`;
}

function parent(tag: string, lines: string[], attributes = ''): string[] {
  return [`<${tag}${attributes}>`, ...lines.map(it => `  ${it}`), `</${tag}>`];
}

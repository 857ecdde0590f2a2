import {
  hasUnreadableJars,
  type IPromotedFile,
  type IPromotionRefusal
} from '../admin';
import type { ITrans } from '../model';

export function wordPromotionRefusal(
  { type, item }: IPromotionRefusal,
  trans: ITrans
): string {
  switch (type) {
    case 'unresolved':
      return trans.__(
        '%1 could not be resolved, so its jars are unknown.',
        item
      );
    case 'not-copyable':
      return trans.__(
        'A script cannot copy %1. It needs the plain URI of a file, without a login, a query or a new name.',
        item
      );
    case 'same-name':
      return trans.__(
        'Several files are named %1, and the nodes keep them in one folder. Leave out all but one.',
        item
      );
  }
}

/** What it means to promote, or to leave out, a jar that the cluster ships too. */
export function wordReplacing(
  { replaces }: IPromotedFile,
  promoted: boolean,
  trans: ITrans
): string {
  return promoted
    ? trans.__(
        'Goes ahead of the cluster’s own %1, for Spark itself and for every job.',
        replaces
      )
    : trans.__('Left out: the cluster’s own %1 stays in use.', replaces);
}

export function wordPython(
  { python = [] }: IPromotedFile,
  trans: ITrans
): string {
  return trans.__('Goes on PYTHONPATH too, for: %1', python.join(', '));
}

export function wordRemoval(trans: ITrans): string {
  return trans.__(
    'The script deletes the set’s files, except those that another set lists. Ambari needs no change. Also take the set’s own action off the persisted list, or new nodes install it again.'
  );
}

/** What an admin should know of these files before running their script. */
export function wordCaveats(
  files: readonly IPromotedFile[],
  trans: ITrans
): string[] {
  const caveats: [boolean, string][] = [
    [
      files.some(({ unlessShipped }) => unlessShipped),
      trans.__(
        'The cluster’s list of jars is unknown, so each node leaves out the dependencies that its Spark has. To see them here, detect the cluster, or use a profile that was made on it.'
      )
    ],
    [
      files.some(({ source }) => source.by === 'curl'),
      trans.__(
        'Each node downloads from the repositories, with no login, and so will each node that is added later. If they cannot, freeze the notebook to storage first.'
      )
    ],
    [
      hasUnreadableJars(files),
      trans.__(
        'Some jars cannot be read from here, so their classes were not checked, and Python code in them was not looked for.'
      )
    ],
    [
      files.some(
        ({ source }) => source.by === 'hadoop' && /^file:/.test(source.path)
      ),
      trans.__(
        'Some files are on a local disk, and each node looks on its own. Put them in storage, unless every node has them.'
      )
    ]
  ];
  return caveats.flatMap(([applies, text]) => (applies ? [text] : []));
}

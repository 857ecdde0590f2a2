import type { IPromotedFile } from './promotion';
import {
  continued,
  quoteAscii,
  scriptAction,
  toLabel,
  type IScriptAction
} from './script';
import { setFunctions } from './sets';

/** Where Microsoft's guide puts a cluster's own libraries. */
export const JARS_FOLDER = '/usr/libs/sparklibs';
export const PYTHON_FILES_FOLDER = '/usr/libs/pylibs';

const FOLDERS = { jars: 'sparklibs', pyFiles: 'pylibs' } as const;

const STAGE = `mkdir -p "$libs"
staging="$(mktemp -d "$libs/.staging.XXXXXX")"
trap 'rm -rf "$staging"' EXIT
cd "$staging"
mkdir sparklibs pylibs`;

const DOWNLOAD = String.raw`download() {
  [[ ! -e $2 ]] || fail "Two files are named $2."
  curl --fail --silent --show-error --location --globoff --retry 3 \
    --connect-timeout 30 --output "$2" "$1" || fail "$1 could not be fetched."
}`;

const LEAVE_IF_SHIPPED = `# A dependency must not go ahead of Spark's own copy.
leave_if_shipped() {
  local shipped=("$root"/usr/hdp/current/spark*-client/jars/"$2"-[0-9]*.jar)
  if [[ \${#shipped[@]} -gt 0 ]]; then
    echo "Left out $1: Spark has \${shipped[0]##*/}."
    rm "sparklibs/$1"
  fi
}`;

const CHECK = `# A proxy's login page can arrive in place of a jar.
for jar in sparklibs/*.jar; do
  printf PK | cmp -s -n 2 - "$jar" || fail "$jar is not a jar."
done

# Fails with the reason $3, unless only this set lists the file $2 of the folder $1.
insist_on_own() {
  local others
  others="$(other_sets "$1" "$2")"
  [[ -z $others ]] ||
    fail "$3, of the set \${others% }. Leave the file out, or remove that set. If it is an earlier version of this one, give this set its name."
  [[ -e $records/$1/$set_name/$2 ]] ||
    fail "$3, which belongs to no set. Leave the file out, or delete the one in $libs/$1."
}

# Java loads a folder's jars in no fixed order, so a library can have only one version.
check_versions() {
  local pattern='^(.+)-([0-9]+([.][0-9]+)+|[0-9]+[.][a-z]+$)' library version other
  [[ $2 =~ $pattern ]] || return 0
  library="_\${BASH_REMATCH[1]}" version="\${BASH_REMATCH[2]}"
  for other in "$libs/$1"/*"\${library##*_}"-[0-9]*; do
    other="\${other##*/}"
    [[ $other =~ $pattern && \${BASH_REMATCH[2]} != "$version" ]] || continue
    # Either name may start with its group.
    if [[ $library == *"_\${BASH_REMATCH[1]}" || _\${BASH_REMATCH[1]} == *"$library" ]]; then
      insist_on_own "$1" "$other" "$2 is another version of $other"
    fi
  done
}

for file in sparklibs/* pylibs/*; do
  folder="\${file%%/*}" name="\${file##*/}"
  if [[ ! -e $libs/$file ]]; then
    check_versions "$folder" "$name"
  elif ! cmp -s "$file" "$libs/$file"; then
    insist_on_own "$folder" "$name" "$name would overwrite a different file of that name"
  fi
done`;

const INSTALL = `place() {
  local own="$records/$1/$set_name" file name
  mkdir -p "$libs/$1" "$own"
  for file in "$1"/*; do
    [[ -f $file ]] || continue
    name="\${file##*/}"
    # An equal file that was placed by hand stays out of every set.
    if [[ ! -e $libs/$file || -n $(other_sets "$1" "$name") ]]; then
      touch "$own/$name"
    fi
    chmod 644 "$file"
    if ! cmp -s "$file" "$libs/$file"; then
      mv -f "$file" "$libs/$file"
      # Its name stays here, to say that it is wanted.
      touch "$file"
    fi
  done
  for file in "$own"/*; do
    name="\${file##*/}"
    [[ -f $1/$name ]] || release "$1" "$name"
  done
}
place sparklibs
place pylibs
echo "Installed $set_name."
`;

/**
 * Copies a named set of files to every node. All are fetched before any is
 * put in place, so a failed copy leaves the old ones as they were. It changes
 * no file of another set, and none that was placed by hand.
 */
export function filesScript(
  setName: string,
  files: readonly IPromotedFile[]
): IScriptAction {
  const label = toLabel(setName);
  const downloads = files.flatMap(({ source, list, name }) =>
    source.by === 'curl'
      ? `download ${quoteAscii(source.url)} ${quoteAscii(`${FOLDERS[list]}/${name}`)}`
      : []
  );
  const doubtful = files.flatMap(({ name, unlessShipped }) =>
    unlessShipped
      ? `leave_if_shipped ${quoteAscii(name)} ${quoteAscii(unlessShipped)}`
      : []
  );
  const parts = [
    setFunctions(label),
    STAGE,
    ...(downloads.length > 0 ? [DOWNLOAD, downloads.join('\n')] : []),
    ...copy(files, 'jars'),
    ...copy(files, 'pyFiles'),
    ...(doubtful.length > 0 ? [LEAVE_IF_SHIPPED, doubtful.join('\n')] : []),
    CHECK,
    INSTALL
  ];
  return scriptAction(label, parts.join('\n\n'));
}

/** One call for all, since each starts a JVM. It fails on a glob that matches nothing. */
function copy(
  files: readonly IPromotedFile[],
  list: IPromotedFile['list']
): string[] {
  const paths = files.flatMap(file =>
    file.list === list && file.source.by === 'hadoop' ? file.source.path : []
  );
  return paths.length === 0
    ? []
    : [
        `hadoop fs -copyToLocal${continued([...paths, FOLDERS[list]])} || fail 'A copy failed.'`
      ];
}

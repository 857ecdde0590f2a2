import {
  fingerprint,
  scriptAction,
  toLabel,
  type IScriptAction
} from './script';

/**
 * The name of the set for a notebook or a folder. `home` says what the path is
 * relative to. Two places never share a name, so neither replaces the other's files.
 */
export function setNameFor(path: string, home = ''): string {
  const tail = path
    .replace(/\.ipynb$/, '')
    .split('/')
    .slice(-2);
  const words = tail
    .join()
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ['set'];
  // Short enough for `toLabel` to leave as it is.
  const readable = words.join('-').slice(-21).replace(/^-/, '');
  return `${readable}-${fingerprint(`${home}\n${path}`)}`;
}

/**
 * Bash for the records of sets: an empty `FOLDER/SET/FILE` for each file. Scripts
 * that are persisted on clusters read and write this layout too, so it can't change.
 */
export function setFunctions(label: string): string {
  return `set_name='${label}'
libs="$root/usr/libs"
records="$libs/.spark-deps"

fail() {
  echo "$1 Nothing was changed." >&2
  exit 1
}

# The other sets that list the file $2 of the folder $1.
other_sets() {
  local record
  for record in "$records/$1"/*/"$2"; do
    record="\${record%/*}"
    [[ \${record##*/} == "$set_name" ]] || printf '%s ' "\${record##*/}"
  done
}

# Takes a file out of this set, and off the node unless another set lists it.
release() {
  [[ -n $(other_sets "$1" "$2") ]] || rm -f "$libs/$1/$2"
  rm "$records/$1/$set_name/$2"
}`;
}

const REMOVE = `folders=("$records"/*/"$set_name")
if [[ \${#folders[@]} -eq 0 ]]; then
  known="$(for each in "$records"/sparklibs/*; do printf ' %s' "\${each##*/}"; done)"
  fail "This node has no set named $set_name. Its sets:\${known:- none}."
fi
for folder in sparklibs pylibs; do
  for record in "$records/$folder/$set_name"/*; do
    release "$folder" "\${record##*/}"
  done
done
rmdir "\${folders[@]}"
echo "Removed $set_name."
`;

/** Takes one set off every node. It is not persisted, as a new node has nothing to remove. */
export function removalScript(setName: string): IScriptAction {
  const label = toLabel(setName);
  const body = `${setFunctions(label)}\n\n${REMOVE}`;
  return scriptAction(`remove-${label}`, body, { persists: false });
}

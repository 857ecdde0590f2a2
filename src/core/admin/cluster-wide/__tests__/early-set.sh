#!/usr/bin/env bash
# An HDInsight script action, written by spark-deps. It is safe to run again.
# Put it where Azure can read it, and run:
#
#   az hdinsight script-action execute \
#     --resource-group "${RESOURCE_GROUP:?}" --cluster-name "${CLUSTER:?}" \
#     --name etl-284d05d6 --script-uri "${SCRIPT_URL:?}" \
#     --roles headnode workernode --persist-on-success

set -euo pipefail
shopt -s nullglob
umask 022
export LC_ALL=C.UTF-8

# Set DESTDIR to try this in a scratch folder.
root="${DESTDIR:-}"

set_name=etl
libs="$root/usr/libs"
mkdir -p "$libs"
staging="$(mktemp -d "$libs/.staging.XXXXXX")"
trap 'rm -rf "$staging"' EXIT
cd "$staging"
mkdir sparklibs pylibs

fail() {
  echo "$1 Nothing was changed." >&2
  exit 1
}

download() {
  [[ ! -e $2 ]] || fail "Two files are named $2."
  curl --fail --silent --show-error --location --globoff --retry 3 \
    --connect-timeout 30 --output "$2" "$1" || fail "$1 could not be fetched."
}

download file:///SOURCE/app.jar sparklibs/app.jar
download file:///SOURCE/org.yaml_snakeyaml-1.26.jar sparklibs/org.yaml_snakeyaml-1.26.jar
download file:///SOURCE/shared-1.0.jar sparklibs/shared-1.0.jar

# A proxy's login page can arrive in place of a jar.
for jar in sparklibs/*.jar; do
  printf PK | cmp -s -n 2 - "$jar" || fail "$jar is not a jar."
done

# Each set records its files, so that a new version of it removes only its own.
place() {
  local from="$1" to="$libs/$1" sets="$libs/.spark-deps/$1" file name owners
  mkdir -p "$to" "$sets/$set_name"
  for file in "$from"/*; do
    [[ -f $file ]] || continue
    name="${file##*/}"
    touch "$sets/$set_name/$name"
    chmod 644 "$file"
    if ! cmp -s "$file" "$to/$name"; then
      mv -f "$file" "$to/$name"
      # Its name stays here, to say that it is wanted.
      touch "$file"
    fi
  done
  for file in "$sets/$set_name"/*; do
    name="${file##*/}"
    [[ ! -f $from/$name ]] || continue
    owners=("$sets"/*/"$name")
    [[ ${#owners[@]} -gt 1 ]] || rm -f "$to/$name"
    rm "$file"
  done
}
place sparklibs
place pylibs
echo "Installed $set_name."

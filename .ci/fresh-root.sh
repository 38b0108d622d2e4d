# shellcheck shell=bash
# Sourced by the checks that need another Debian. They run as root, from the top of the tree.

# Sets `root` to a new Debian of this release, with the tree in its /src. It is removed on exit, unless
# GRAMSCOPE_ROOTS names a folder in which to keep it for the next run.
make_root() {
    local name=$1 release=$2
    packaging/bootstrap install .ci/root-packages.txt
    if [[ -n ${GRAMSCOPE_ROOTS:-} ]]; then
        root=$GRAMSCOPE_ROOTS/$name
    else
        root=$(mktemp -d)
        trap 'rm -rf --one-file-system "$root"' EXIT
    fi
    [[ -e $root/etc/debian_version ]] || debootstrap --variant=minbase "$release" "$root" >/dev/null
    mkdir -p "$root/src"
    git ls-files -z | tar --create --null --files-from=- | tar --extract --directory="$root/src"
}

# Runs a command in the root's /src. The mounts are private to it, and end with it.
in_root() {
    # shellcheck disable=SC2016
    unshare --mount sh -ec 'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"; exec chroot "$0" "$@"' \
        "$root" env -i -C /src HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin "$@"
}

# Builds corpora and bundles with this tree's build/bin/gramscope-cli and with the one in the root, which
# the arguments run. Each must get the same answers from both.
compare_with_root() {
    local sources=$PWD/tests/engine/corpus/format2/sources maker corpus query
    here() { env -C "$root/src" "$PWD/build/bin/gramscope-cli" "$@"; }
    local -r there=("$@")
    there() { in_root "${there[@]}" "$@"; }

    rm -rf "$root/src/made" && mkdir "$root/src/made" && cp -r "$sources" "$root/src/made"
    for maker in here there; do
        "$maker" build "made/$maker" made/sources --set=build.shard=1 >/dev/null
        "$maker" pack "made/$maker" "made/$maker.gramscope-bundle" >/dev/null
    done
    here unpack made/there.gramscope-bundle made/unpacked-here >/dev/null
    there unpack made/here.gramscope-bundle made/unpacked-there >/dev/null

    for corpus in here there unpacked-here unpacked-there; do
        while IFS=$'\t' read -ra query; do
            query=("${query[0]}" "made/$corpus" "${query[@]:1}" --csv)
            here "${query[@]}" >"$root/src/made/answer"
            (($(wc -l <"$root/src/made/answer") > 1)) || { echo "No rows: ${query[*]}" >&2 && return 1; }
            there "${query[@]}" </dev/null | diff "$root/src/made/answer" - || { echo "In: ${query[*]}" >&2 && return 1; }
        done <.ci/queries.tsv
    done
    echo 'Both builds give the same answers.'
}

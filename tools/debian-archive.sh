# Unpacks packages of any Debian suite into a folder. It installs nothing, and needs no root.

# Where the tools keep what they have unpacked. It is safe to delete.
DEBIAN_CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/osmesa

# Prints the address that this machine's apt uses for Debian, if it uses one.
debian_archive() {
  command -v apt-get >/dev/null || return 0
  apt-get indextargets --format '$(REPO_URI)' 'Identifier: Packages' 'Label: Debian' | sed -n 1p
}

# Runs apt-get on one suite, with all its state in a folder of its own.
private_apt() {
  local state=$1 architecture=$2
  shift 2
  apt-get -qq -o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=- \
    -o "Dir::State=$state" -o Dir::State::Status=/dev/null -o "Dir::Cache=$state" \
    -o "APT::Architecture=$architecture" -o "APT::Architectures=$architecture" \
    -o "APT::Sandbox::User=$(id -un)" -o Acquire::Languages=none -o Acquire::Retries=3 "$@" >&2
}

# An absolute link would lead out of the folder, to this machine's own libraries.
make_links_relative() {
  local root=$1 link
  find "$root" -type l -lname '/*' | while read -r link; do
    ln -sfn "$(realpath -ms --relative-to "${link%/*}" "$root$(readlink "$link")")" "$link"
  done
}

# unpack_debian_packages FOLDER SUITE ARCHITECTURE [--with-dependencies] PACKAGE...
# FOLDER appears only when it is whole, and is kept while the request stays the same.
unpack_debian_packages() (
  local folder=$1 suite=$2 architecture=$3 request=${*:2} fetch=(download) archive work package
  shift 3
  if [[ $1 == --with-dependencies ]]; then
    fetch=(install --download-only --no-install-recommends)
    shift
  fi
  if [[ -f $folder/.request && $(<"$folder/.request") == "$request" ]]; then return; fi
  if [[ -e $folder && ! -f $folder/.request ]]; then
    echo "$folder is in the way: this tool did not unpack it" >&2
    return 1
  fi
  archive=${DEBIAN_ARCHIVE:-$(debian_archive)}
  if [[ -z $archive ]]; then
    echo 'apt knows no Debian archive: run apt-get update, or name one in DEBIAN_ARCHIVE' >&2
    return 1
  fi

  echo "Unpacking Debian's $suite packages for $architecture into $folder" >&2
  mkdir -p "$(dirname "$folder")" && work=$(mktemp -d "$(realpath "$folder").XXXXXX") || return
  trap 'rm -rf "$work"' EXIT
  mkdir -p "$work"/{lists/partial,archives/partial,root}
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $archive $suite main" \
    >"$work/sources.list"
  if ! private_apt "$work" "$architecture" update --error-on=any ||
    ! (cd "$work/archives" && private_apt "$work" "$architecture" "${fetch[@]}" "$@"); then
    echo "Cannot get $suite's packages. If it has been retired, name Debian's archive of old" \
      'releases in DEBIAN_ARCHIVE.' >&2
    return 1
  fi
  for package in "$work"/archives/*.deb; do dpkg -x "$package" "$work/root" || return; done
  make_links_relative "$work/root"
  echo "$request" >"$work/root/.request"
  rm -rf "$folder"
  mv "$work/root" "$folder"
)

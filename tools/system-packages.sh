# Installs Debian or Ubuntu packages, for the scripts of a checkout.

apt_get_as_root() {
  local as_root=()
  if ((EUID != 0)); then as_root=(sudo); fi
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600 "$@"
}

# Succeeds if this system's apt has the given package to install.
is_offered() {
  command -v apt-get >/dev/null || return
  # A container often comes without apt's lists.
  [[ -n $(apt-get indextargets 'Identifier: Packages') ]] || apt_get_as_root update || return
  [[ $(LC_ALL=C apt-cache policy "$1") =~ Candidate:\ [0-9] ]]
}

# Installs those of the given packages that are missing, and says so.
install_system_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "Without apt-get, these cannot be installed for you: $*" >&2
    return
  fi
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  if ((${#missing[@]} == 0)); then return; fi
  echo "Installing system packages: ${missing[*]}"
  apt_get_as_root update
  apt_get_as_root install --yes --no-install-recommends "${missing[@]}" >/dev/null
}

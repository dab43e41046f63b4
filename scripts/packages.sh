# shellcheck shell=bash
# System packages for the other scripts. Everything is said on standard error, which keeps a command's output clean.

# missing_packages PROBE=PACKAGE...: the Debian names of those whose command, or library (lib*), is absent.
missing_packages() {
  local need probe libraries
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null || ls /opt/homebrew/lib /usr/local/lib /opt/local/lib 2>/dev/null || true)
  for need in "$@"; do
    probe=${need%%=*}
    if [[ $probe == lib* ]]; then
      [[ $libraries == *"$probe"* ]] && continue
    elif PATH=$PATH:/sbin:/usr/sbin command -v "$probe" >/dev/null; then
      continue
    fi
    echo "${need#*=}"
  done
}

# install_packages PURPOSE PACKAGE...: fails if they are still missing afterwards.
install_packages() {
  local purpose=$1 answer as_root=()
  shift
  echo "Missing $purpose: $*" >&2
  if ! command -v apt-get >/dev/null; then
    echo "Those are Debian's names. Install the same with this system's package manager." >&2
    return 1
  fi
  if [[ $EUID -ne 0 ]]; then
    as_root=(sudo)
    if [[ ${CI:-} != true ]]; then
      [[ -t 0 ]] && read -rp "Install them with sudo apt-get? [y/N] " answer
      if [[ ${answer:-} != [yY]* ]]; then
        echo "Not installed. To do it yourself: sudo apt-get install $*" >&2
        return 1
      fi
    fi
  fi
  echo "Installing them with apt-get." >&2
  ${as_root[@]+"${as_root[@]}"} apt-get update -qq >&2 </dev/null || true
  ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "$@" >&2 </dev/null
}

# Ubuntu 24.04 and Debian 13 renamed the package, and keep the old name as one that it provides.
libvips=libvips.=libvips42
media_programs=(ffmpeg=ffmpeg dcraw_emu=libraw-bin bsdtar=libarchive-tools)
window_libraries=(libXtst.=libxtst6 libXi.=libxi6 libXrender.=libxrender1 fc-list=fontconfig)

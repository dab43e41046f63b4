# shellcheck shell=bash disable=SC2154
# The installers of scripts/package, which sets root, packaging, version, work, app and dist.

startup_art=branding/src/main/nbm-branding/core/core.jar/org/netbeans/core/startup

jdk_tool() {
  echo "${JAVA_HOME:+$JAVA_HOME/bin/}$1"
}

# link_runtime FOLDER: what jdeps finds in use, and what is loaded by name: code pages, locales, TLS, screen readers.
link_runtime() {
  local modules=java.compiler,java.desktop,java.instrument,java.logging,java.management,java.naming,java.net.http
  modules+=,java.prefs,java.rmi,java.scripting,java.sql,java.xml
  modules+=,jdk.accessibility,jdk.charsets,jdk.crypto.ec,jdk.httpserver,jdk.localedata,jdk.management
  modules+=,jdk.security.auth,jdk.unsupported,jdk.zipfs
  "$(jdk_tool jlink)" --add-modules "$modules" --no-header-files --no-man-pages --output "$1" >&2
  # Java starts much more slowly without the archive of its own classes.
  "$1/bin/java" -Xshare:dump >/dev/null
}

commands_in_help() {
  sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\).*/\1/p' <<<"$1"
}

# manual_of [COMMAND...]: the help of every command beneath it, as roff.
manual_of() {
  local help command
  help=$(VITRINE_HOME=$work/home "$app/bin/vitrine" "$@" --help)
  if [[ $# -gt 0 ]]; then
    printf '.SS %s\n.nf\n%s\n.fi\n' "$*" "$(sed 's/\\/\\e/g; s/-/\\-/g; s/^/\\\&/' <<<"$help")"
  fi
  for command in $(commands_in_help "$help"); do manual_of "$@" "$command"; done
}

# jpackage's own .deb would have no command on the PATH, no manual page and no completion.
write_deb() {
  local tree=$work/deb architecture libraries icon
  local share=$tree/usr/share home=$tree/usr/lib/vitrine
  mkdir -p "$tree"/{DEBIAN,usr/bin,usr/lib} "$share"/{applications,doc,man/man1,bash-completion/completions} "$work/debian"
  manual_of >"$work/commands"
  sed -e "s/@VERSION@/$version/" -e "/@COMMANDS@/{r $work/commands" -e 'd;}' "$packaging/vitrine.1" |
    gzip -9n >"$share/man/man1/vitrine.1.gz"

  cp -Rp "$app" "$home"
  rm "$home"/bin/*.cmd
  link_runtime "$home/runtime"
  ln -s ../lib/vitrine/bin/vitrine "$tree/usr/bin/vitrine"
  mv "$home/docs" "$share/doc/vitrine"
  mv "$home/notices" "$share/doc/vitrine/notices"
  cp "$root/docs/developers/dependencies.md" "$share/doc/vitrine/copyright"
  cp "$packaging/vitrine.desktop" "$share/applications"
  cp "$packaging/completion.bash" "$share/bash-completion/completions/vitrine"
  for icon in 16:frame.gif 32:frame32.gif 48:frame48.gif 256:frame256.png 512:frame512.png; do
    install -Dm644 "$root/$startup_art/${icon#*:}" "$share/icons/hicolor/${icon%:*}x${icon%:*}/apps/vitrine.png"
  done
  install -Dm644 "$root/modules/windows/widgets/src/main/resources/org/vitrine/widgets/icons/vitrine.svg" \
    "$share/icons/hicolor/scalable/apps/vitrine.svg"

  architecture=$(dpkg --print-architecture)
  touch "$work/debian/control"
  libraries=$(cd "$work" && dpkg-shlibdeps -O --warnings=0 --ignore-missing-info \
    -l"$home/runtime/lib" -l"$home/runtime/lib/server" "$home"/runtime/lib/{,server/}*.so \
    2> >(grep -v "can't extract name and version" >&2))
  sed -e "s/@VERSION@/$version/; s/@ARCHITECTURE@/$architecture/; s/@SIZE@/$(du -sk "$tree" | cut -f1)/" \
    -e "s#@LIBRARIES@#${libraries#*=}#" "$packaging/control" >"$tree/DEBIAN/control"
  (cd "$tree" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)
  chmod -R u=rwX,go=rX "$tree"
  dpkg-deb --root-owner-group -Zxz -z1 --build "$tree" "$dist/vitrine_${version}_$architecture.deb" >/dev/null
  echo "$dist/vitrine_${version}_$architecture.deb"
}

# jpackage starts the main class and not its jar, which loses what the manifest opens and exports.
module_options() {
  awk '/^[^ ]/ { kind = tolower($1); sub(":", "", kind); $1 = "" } kind ~ /^add-/ { print "--" kind "=" $NF "=ALL-UNNAMED" }' \
    "$root/application/src/main/launcher/MANIFEST.MF"
}

# write_with_jpackage TYPE
write_with_jpackage() {
  local option options=() installer_options=() installer_version=$version image=$work/image/Vitrine inside
  while read -r option; do
    [[ -z $option || $option == \#* ]] || options+=(--java-options "$option")
  done <"$app/etc/vitrine.options"
  for option in $(module_options); do options+=(--java-options "$option"); done
  case $1 in
    dmg)
      # macOS wants a version that starts with 1 or more, so 0.1.0 goes in as 1.1.0, and 1.0.0 as 2.0.0.
      installer_version=$((${version%%.*} + 1)).${version#*.} image+=.app
      sips -s format icns "$root/$startup_art/frame512.png" --out "$work/vitrine.icns" >/dev/null
      options+=(--icon "$work/vitrine.icns" --mac-package-identifier org.vitrine)
      ;;
    msi)
      # An icon file of one 256-pixel image: a header, the image's length and offset, and the PNG.
      local png=$root/$startup_art/frame256.png size length
      size=$(wc -c <"$png")
      length=$(printf '\\x%02x' $((size & 255)) $((size >> 8 & 255)) $((size >> 16)) 0)
      { printf '%b' '\x00\x00\x01\x00\x01\x00\x00\x00\x00\x00\x01\x00\x20\x00' "$length" '\x16\x00\x00\x00' && cat "$png"; } >"$work/vitrine.ico"
      options+=(--icon "$work/vitrine.ico")
      installer_options=(--win-menu --win-dir-chooser --win-upgrade-uuid 6f0b3c1e-52a7-4d89-9b64-0c7e1a5d83f2)
      ;;
  esac

  # jpackage puts every jar of its input on the class path, so the modules are added afterwards.
  mkdir "$work/input"
  cp "$app/launcher.jar" "$work/input"
  link_runtime "$work/runtime"
  "$(jdk_tool jpackage)" --type app-image --name Vitrine --app-version "$installer_version" --dest "$work/image" \
    --input "$work/input" --main-jar launcher.jar --runtime-image "$work/runtime" "${options[@]}"
  inside=$(dirname "$(find "$image" -name launcher.jar)")
  cp -Rp "$app/." "$inside"
  [[ $1 != dmg ]] || codesign --force --deep --sign - "$image"
  "$(jdk_tool jpackage)" --type "$1" --name Vitrine --app-version "$installer_version" --dest "$work/installer" \
    --app-image "$image" ${installer_options[@]+"${installer_options[@]}"}
  mv "$work"/installer/*."$1" "$dist/vitrine-$version.$1"
  echo "$dist/vitrine-$version.$1"
}

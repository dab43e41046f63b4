# shellcheck shell=bash
# A private screen for the other scripts, so that real keys and clicks never reach the user's desktop.

display_tools=(Xvfb=xvfb openbox=openbox)

# start_display WIDTHxHEIGHT [XVFB-OPTION...]: sets DISPLAY. The screen and its window manager end with the script.
start_display() {
  local ready
  ready=$(mktemp)
  Xvfb -displayfd 3 -nolisten tcp -noreset -screen 0 "$1x24" "${@:2}" 3>"$ready" >/dev/null 2>&1 &
  display_server=$!
  trap 'kill "$display_server" 2>/dev/null' EXIT
  while [[ ! -s $ready ]]; do
    kill -0 "$display_server" 2>/dev/null || { echo "Xvfb did not start." >&2 && return 1; }
    sleep 0.1
  done
  DISPLAY=:$(<"$ready")
  export DISPLAY
  rm "$ready"
  unset WAYLAND_DISPLAY GDK_SCALE DBUS_SESSION_BUS_ADDRESS
  openbox >/dev/null 2>&1 &
}

# shellcheck shell=bash disable=SC2154
# A nurse's desk: an empty home, a path with no Java, and a display, a printer and a system bus of her own.
# The screen is read by OCR, so nothing depends on where a button lies.

NEEDS=(xvfb xdotool imagemagick tesseract-ocr tesseract-ocr-eng poppler-utils ghostscript desktop-file-utils dbus-daemon
    cups-daemon cups-client cups-bsd fonts-dejavu-core libgtk-3-0 procps)

step() { echo "== $*"; }

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# Fails unless its input has a line that matches.
expect() {
    local text
    text=$(cat)
    grep -q -- "$1" <<<"$text" || fail "Expected '$1' in: $text"
}

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_get() {
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -y -qq --no-install-recommends "$@" >"$kept/apt.log" 2>&1 ||
        fail "apt-get $*: $(tail "$kept/apt.log")"
}

# Runs a command, which variables may precede. She is never root, and so cannot write to the installed files.
as_nurse() { "${NURSE[@]}" "$@"; }

# Makes a folder that has all of /usr/bin but what find's expression picks.
path_without() {
    mkdir "$1"
    find /usr/bin/ -mindepth 1 -maxdepth 1 ! \( "${@:2}" \) -exec ln -s -t "$1" {} +
}

set_up_desk() {
    rm -rf "$kept"
    mkdir -p "$kept"
    apt_get install --no-upgrade "${NEEDS[@]}"
    scratch=$(mktemp -d /tmp/corridor-proof-XXXXXX)
    installed=false
    trap clear_desk EXIT
    chmod 755 "$scratch"
    HOME_DIR=$scratch/home
    mkdir "$HOME_DIR"
    cp -r "$root/sensor-drivers/target/test-classes" "$scratch/stand-in"
    path_without "$scratch/path" -name java -o -name corridor
    find -L "$scratch/path" -maxdepth 1 -type f -exec realpath {} + | sed -n 's,.*/jvm/.*/,,p' |
        (cd "$scratch/path" && xargs -r rm -f)
    ln -s /usr/bin/corridor "$scratch/path"

    Xvfb -displayfd 3 -screen 0 1366x768x24 -nolisten tcp -noreset 3>"$scratch/display" 2>/dev/null &
    await "the display" test -s "$scratch/display"
    DISPLAY=:$(cat "$scratch/display")
    export DISPLAY

    printer=127.0.0.1:$((20000 + RANDOM % 10000))
    NURSE=(env -i -C "$HOME_DIR" "HOME=$HOME_DIR" "PATH=$scratch/path" "CUPS_SERVER=$printer"
        "DBUS_SYSTEM_BUS_ADDRESS=unix:path=$scratch/no-bus" DBUS_SESSION_BUS_ADDRESS=disabled: NO_AT_BRIDGE=1
        GSETTINGS_BACKEND=memory)
    if [ "$(id -u)" = 0 ]; then
        chown nobody "$HOME_DIR"
        NURSE=(setpriv --reuid=nobody --regid=nogroup --clear-groups "${NURSE[@]}")
    fi
    ! as_nurse sh -c 'command -v java' || fail "Java is on the path"
}

clear_desk() {
    jobs -p | xargs -r kill 2>/dev/null || true
    wait
    if $installed; then as_root dpkg --purge corridor >/dev/null 2>&1; fi
    rm -rf "$scratch"
}

# Repeats a command until it succeeds, for up to three minutes.
await() {
    local end=$((SECONDS + 180))
    until "${@:2}"; do
        if [ $SECONDS -gt $end ]; then
            picture failure
            fail "Waited in vain for $1"
        fi
        sleep 0.5
    done
}

# A print server whose one printer is stopped, so that a job stays in its folder. It refuses a job with a banner page.
start_printer() {
    local cups=$HOME_DIR/cups setting
    as_nurse mkdir "$cups" "$cups/spool"
    printf '%s\n' "Listen $printer" 'Browsing No' '<Policy default>' '<Limit All>' 'Order deny,allow' '</Limit>' \
        '</Policy>' | as_nurse tee "$cups/cupsd.conf" >/dev/null
    {
        for setting in ServerRoot StateDir CacheDir TempDir; do echo "$setting $cups"; done
        for setting in AccessLog ErrorLog PageLog Printcap; do echo "$setting $cups/$setting"; done
        echo "RequestRoot $cups/spool"
    } | as_nurse tee "$cups/cups-files.conf" >/dev/null
    printf '%s\n' '<DefaultPrinter Ward>' 'DeviceURI file:///dev/null' 'State Stopped' 'Accepting Yes' \
        '</DefaultPrinter>' | as_nurse tee "$cups/printers.conf" >/dev/null
    "${NURSE[@]}" /usr/sbin/cupsd -f -c "$cups/cupsd.conf" -s "$cups/cups-files.conf" &
    await "the print server" as_nurse sh -c 'lpstat -p Ward >/dev/null 2>&1'
}

picture() { import -window root "$kept/$1.png"; }

# Notes where some words stand side by side on the screen: in dark ink or, given "blue", on a blue button.
locate() {
    local ink=(-colorspace Gray -threshold 72%)
    if [ "${2:-}" = blue ]; then
        ink=(-fuzz 28% -fill white +opaque '#0969da' -threshold 99% -fill black -floodfill +0+0 white -negate)
    fi
    import -silent -window root -depth 8 ppm:- | convert - -filter Triangle -resize 200% "${ink[@]}" pbm:- |
        OMP_THREAD_LIMIT=1 tesseract - - --psm 11 -c tessedit_do_invert=0 tsv 2>/dev/null |
        awk -F '\t' -v wanted="${1// /}" '
            $1 == 4 { line = "" }
            $1 == 5 && !found && index(line = line $12, wanted) {
                found = 1
                print int(($7 + $9 / 2) / 2), int(($8 + $10 / 2) / 2)
            }
            END { exit !found }' >"$scratch/place"
}

see() { await "the words '$1'" locate "$@"; }

click() {
    local x y
    see "$@"
    read -r x y <"$scratch/place"
    xdotool mousemove "$x" "$y" click 1 mousemove 0 0
}

# Once these words show, gives the keyboard to the topmost window, as a window manager would.
focus() {
    see "$@"
    xdotool windowfocus "$(xdotool search --onlyvisible --maxdepth 1 --class . | tail -1)" sleep 1
}

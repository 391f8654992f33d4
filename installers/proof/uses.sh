# shellcheck shell=bash disable=SC2154
# What the nurse does with Corridor. Each function takes the command that starts it.

SIGN_IN=(CORRIDOR_USER=nurse 'CORRIDOR_PASSWORD=a long walk to the window')

use_commands() {
    local status=0
    step "Commands keep their status, streams, prompts, and accented relative paths, with no locale set"
    as_nurse "$1" --version | expect '^Corridor [0-9]'
    as_nurse "$1" --no-such-option 2>/dev/null || status=$?
    [ $status = 2 ] || fail "Wrong usage ended with $status"
    as_nurse "$1" walk 'no wälk *' 2>"$scratch/said" || status=$?
    [ $status = 1 ] || fail "Bad input ended with $status"
    expect 'no wälk \*' <"$scratch/said"

    as_nurse "${SIGN_IN[@]}" "$1" init >/dev/null
    printf 'patient,taken_at,pain\nZoë-1,2024-03-01,4\n' | as_nurse tee 'März 日本.csv' >/dev/null
    as_nurse "${SIGN_IN[@]}" "$1" import symptoms --create-patients 'März 日本.csv' >/dev/null
    # script gives it a terminal, at which it asks for the password.
    # shellcheck disable=SC2094
    { await "the prompt" grep -qsi password "$scratch/terminal" && echo "${SIGN_IN[1]#*=}"; } |
        as_nurse "${SIGN_IN[0]}" script -qec "$1 export symptoms" /dev/null >"$scratch/terminal"
    expect 'Zoë-1' <"$scratch/terminal"
}

use_terminal_demo() {
    as_nurse sh -c 'rm -f ./*.pdf'
    as_nurse "$1" --demo >/dev/null 2>&1
    pdftotext "$HOME_DIR"/*.pdf - | expect 'Ada Example'
}

# Also takes the image's folder, whose Java runs the stand-in for BlueZ.
use_bluetooth() {
    local library left
    local room=("$2/lib/runtime/bin/java" -Dslf4j.internal.verbosity=error
        -cp "$2/lib/app/corridor.jar:$scratch/stand-in" health.corridor.drivers.standin.Room simulator "$1")
    for library in bluez tinyb; do
        step "The Bluetooth library $library finds the stand-in's devices, and records from one"
        as_nurse "${room[@]}" devices --bluetooth "$library" </dev/null >"$scratch/devices" 2>"$scratch/said" ||
            fail "$(cat "$scratch/said")"
        left=$(sed -n 's/^left \([^,]*\),.*/\1/p' "$scratch/said")
        expect "^$left" <"$scratch/devices"
        as_nurse "${room[@]}" record --bluetooth "$library" --device "$left=left_foot" --seconds 2 --out walk \
            </dev/null 2>"$scratch/said" || fail "$(cat "$scratch/said")"
        as_nurse "$1" classify walk | expect ',legs,'
        as_nurse rm -r walk
    done
}

open_demo() {
    "${NURSE[@]}" "DISPLAY=$DISPLAY" "$1" --demo >"$kept/window.log" 2>&1 &
    launcher=$!
    see 'Patients'
    window=$(pgrep -P $launcher)
    tr '\0' ' ' <"/proc/$window/cmdline" | expect 'TieredStopAtLevel=1'
    ! grep -q /jvm/ "/proc/$window/maps" || fail "The window uses the machine's Java"
}

close_window() {
    kill "$launcher"
    wait "$launcher" || true
    [ ! -e "/proc/$window" ] || fail "The window outlived its command"
}

use_window() {
    step "The demo opens, and a walk test is finished, saved as a PDF and printed"
    start_printer
    open_demo "$1"
    expect 'window-.*\.jsa' <"/proc/$window/maps"
    picture worklist
    walk_test
    save_and_print
    close_window
}

walk_test() {
    click 'Patients'
    focus 'Record number'
    xdotool type 'Ada Example'
    xdotool sleep 2 key Return
    click 'New walk test' blue
    click 'Next: safety' blue
    click 'have gone through'
    xdotool key Tab space Return
    click '20x'
    see 'Right foot: streaming'
    click 'Start the test' blue
    sleep 5
    picture walking
    click 'Enter closing values' blue
    see 'by foot trajectory'
    picture closing
    click 'Save the test' blue
    see 'Of predicted'
    picture result
}

save_and_print() {
    click 'Save as PDF'
    focus 'Other Locations'
    xdotool key ctrl+a type "$HOME_DIR/walk report.pdf"
    xdotool key Return
    see 'Saved as'
    cp "$HOME_DIR/walk report.pdf" "$kept/saved.pdf"
    pdftotext "$kept/saved.pdf" - | expect 'Ada Example'

    click 'Print' blue
    click 'OK' blue
    see 'Sent to Ward'
    picture printed
    ps2pdf - "$kept/printed.pdf" <"$HOME_DIR/cups/spool/d00001-001"
    pdfinfo "$kept/printed.pdf" | expect '^Pages: *1$'
}

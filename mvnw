#!/bin/sh
# Runs Maven: an installed 3.8 or newer, or else the release pinned in .mvn/FetchMaven.java.
set -eu
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)

if command -v mvn >/dev/null 2>&1 &&
    mvn --batch-mode --version 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])\.'; then
    exec mvn "$@"
fi

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null 2>&1; then
    echo "Building Corridor needs a JDK, version 17 or newer (on Debian or Ubuntu: openjdk-17-jdk)." >&2
    exit 1
fi
maven_home=$("$java" "$root/.mvn/FetchMaven.java")
exec sh "$maven_home/bin/mvn" "$@"

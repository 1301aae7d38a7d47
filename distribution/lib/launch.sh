# Finds and starts Java, for the launchers of the checkout and of the archive. Plain sh, so that no bash is needed.
# The caller sets $needed, which names the Java to install, and $options, the path of jvm.options; and then $jar and
# $archive, its class-data archive.

say() { printf 'eigsh: %s\n' "$*" >&2; }
fail() { say "$@"; exit 2; }

find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at a $needed 17 or newer, or unset it."
  else
    java=$(command -v java) || fail "Java was not found. Install a $needed 17 or newer, and put it on the PATH or set JAVA_HOME."
  fi
}

check_java() {
  local report release
  report=$("$java" -version 2>&1) || fail "$java does not run: $report"
  release=${report#*version \"}
  release=${release#1.}
  release=${release%%[!0-9]*}
  [ -n "$release" ] || fail "$java does not tell its version: $report"
  [ "$release" -ge 17 ] || fail "$java is Java $release, and eigsh needs 17 or newer. Set JAVA_HOME to a newer $needed."
}

# A class-data archive halves the start-up time. An empty one records that this Java cannot write it.
# It appears by a rename, because Java can crash on one that is half written.
archive_classes() {
  local draft="$archive.$$"
  trap 'rm -f "$draft"; say "interrupted."; exit 130' INT
  "$java" "@$options" -XX:ArchiveClassesAtExit="$draft" -Deigsh.rehearsal=true -jar "$jar" \
    </dev/null >"$archive.log" 2>&1 && [ -f "$draft" ] || { rm -f "$draft" && touch "$draft"; }
  mv -f "$draft" "$archive"
  trap - INT
}

launch() {
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words
  set -- ${JAVA_OPTS:-} -jar "$jar" "$@"
  [ ! -s "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "-Deigsh.cache=$archive.scripts" "$@"
  # A new heap is touched page by page, which huge pages make much cheaper. Only Linux knows the option.
  [ ! -r /sys/kernel/mm/transparent_hugepage/enabled ] || set -- -XX:+UseTransparentHugePages "$@"
  # The MAT library uses Unsafe, of which Java 24 and later warn. As a property, older ones ignore the setting.
  set -- -Dsun.misc.unsafe.memory.access=allow "$@"
  exec "$java" "@$options" "$@"
}

# shellcheck shell=sh disable=SC2154,SC3013
# What both Unix launchers share. They set these, source this file, and call launch:
#   root   the folder with samples/        lib    the folder with this file and the options
#   jar    the program                     cache  where class archives go; empty for none
# A normal start uses only the shell's built-in commands, since each process would add to a short run.

fail() {
  printf 'avrlab: %s\n' "$1" >&2
  exit 2
}

# Prints an absolute path with no link in it. Older macOS has no `readlink -f`.
real_path() (
  path=$1
  while [ -L "$path" ]; do
    link=$(readlink "$path")
    case $link in /*) path=$link ;; *) path=${path%/*}/$link ;; esac
  done
  CDPATH='' cd -P -- "${path%/*}/" && printf '%s\n' "${PWD%/}/${path##*/}"
)

find_java() {
  java=$root/runtime/bin/java
  if [ -e "$java" ]; then
    [ -x "$java" ] || fail "$java may not be run; unpack the archive again with tar, on a disk that allows programs"
    return
  fi
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; set it to Java 17 or later, or unset it"
    return
  fi
  rest=${PATH:-}:
  while [ -n "$rest" ]; do
    java=${rest%%:*}
    java=${java:-.}/java
    rest=${rest#*:}
    if [ -f "$java" ] && [ -x "$java" ]; then return; fi
  done
  fail "there is no Java on the PATH; install Java 17 or later, or set JAVA_HOME"
}

# Sets real_java, and release, which exists unless java is a wrapper that picks a JDK.
check_java() {
  real_java=$(real_path "$java")
  release=${real_java%/*/*}/release
  if [ -f "$release" ]; then
    version=$(sed -n 's/^JAVA_VERSION="\(.*\)".*/\1/p' "$release")
  else
    version=$("$java" -version 2>&1 </dev/null | sed -n 's/.* version "\([^"]*\)".*/\1/p')
  fi
  case $version in
    [0-9] | [0-9][!0-9]* | 1[0-6] | 1[0-6][!0-9]*) fail "$java is Java $version; install Java 17 or later, or set JAVA_HOME to it" ;;
    '') fail "$java does not work as Java; install Java 17 or later, or set JAVA_HOME" ;;
  esac
}

# An archive of classes saves most of the start-up time, but it fits only one jar and one JDK. So each has a
# folder in the cache, with a link to both and a file that bears the date of each.
unchanged() {
  [ -e "$1" ] && [ -e "$1.date" ] && ! [ "$1" -nt "$1.date" ] && ! [ "$1" -ot "$1.date" ]
}

current() {
  unchanged "$1/jar" && unchanged "$1/java"
}

find_archive() {
  [ -n "$cache" ] || return 1
  for entry in "$cache"/classes.*; do
    if [ "$entry/jar" -ef "$jar" ] && [ "$entry/java" -ef "$java" ] && current "$entry"; then
      if [ -s "$entry/avrlab.jar" ]; then
        classes=$entry/avrlab.jar
        [ ! -s "$entry/jsa" ] || sharing=-XX:SharedArchiveFile=$entry/jsa
        [ ! -s "$entry/aot" ] || sharing=-XX:AOTCache=$entry/aot
      fi
      return 0
    fi
  done
  return 1
}

# Of runs that start together, one makes the archive and the others go on without. A folder with no archive in it
# says not to try again.
make_archive() (
  [ -n "$cache" ] && mkdir -p "$cache" || exit
  if ! ln -s $$ "$cache/lock"; then
    kill -0 "$(readlink "$cache/lock")" && exit
    rm -f "$cache/lock" && ln -s $$ "$cache/lock" || exit
  fi
  trap 'rm -f "$cache/lock"' EXIT
  trap 'exit 1' HUP INT TERM
  find_archive && exit
  for entry in "$cache"/classes.*; do
    current "$entry" || rm -rf "$entry"
  done
  entry=$(mktemp -d "$cache/classes.XXXXXX") && chmod a+rx "$entry" && ln -s "$real_java" "$entry/java" &&
    touch -r "$jar" "$entry/jar.date" && touch -r "$real_java" "$entry/java.date" || exit
  if [ -f "$release" ]; then
    [ ! -t 3 ] || echo "avrlab: preparing for quick starts, which is done only once ..." >&3
    "$java" -cp "$jar" avrlab.cli.ClassArchiveMaker "$entry" "$lib/jvm.options" "$root/samples" || :
  fi
  # No run sees the folder until this link is there.
  ln -s "$(real_path "$jar")" "$entry/jar"
) 3>&2 </dev/null >/dev/null 2>&1

# Much of a short run goes on touching new memory, page by page. Linux may give large pages to a program that asks.
choose_pages() {
  pages=
  setting=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r "$setting" ] && read -r setting <"$setting"; then
    case $setting in *'[madvise]'*) pages=-XX:+UseTransparentHugePages ;; esac
  fi
}

launch() {
  choose_pages
  grading=
  [ "${1:-}" != grade ] || grading=@$lib/grade.options
  sharing=-Xshare:auto
  classes=$jar
  if ! find_archive; then
    check_java
    make_archive || :
    find_archive || :
  fi
  [ ! -t 1 ] || terminals=$terminals,out
  [ ! -t 2 ] || terminals=$terminals,err
  # shellcheck disable=SC2086
  exec "$java" "$sharing" "@$lib/jvm.options" ${grading:+"$grading"} $pages ${JAVA_OPTS:-} \
    -Davrlab.terminals="$terminals" -cp "$classes" avrlab.cli.Main "$@"
}

case $cache in *:*) cache= ;; esac
case $jar in *:*) fail "Java cannot run from $root; move it to a path without a colon" ;; esac

# In the C locale Java can open no file whose name is not ASCII. The terminal still gets only ASCII.
terminals=
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX)
    export LC_ALL=C.UTF-8
    terminals=ascii
    ;;
esac

find_java

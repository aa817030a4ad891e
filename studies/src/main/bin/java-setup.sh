# Read by both shell launchers: the choice of Java, of the locale and of the garbage collector.

least_java=17

fail() {
  echo "error: $*" >&2
  exit 1
}

# Sets `version` to the feature release of the Java in a folder, or to nothing. Up to Java 8 it reads 1.8.
read_release() {
  version=
  [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 0
  while IFS='="' read -r key _ value _; do
    if [ "$key" = JAVA_VERSION ]; then
      value=${value#1.}
      version=${value%%[!0-9]*}
    fi
  done <"$1/release"
}

# Sets `home` and `version` for a java program. One without a release file, such as a version manager's shim, is asked.
identify() {
  home=$(command -v "$1") || fail "cannot find $1; install Java $least_java or newer, or set TRIBOPT_JAVA"
  home=$(readlink -f "$home" 2>/dev/null || echo "$home")
  home=${home%/bin/java}
  read_release "$home"
  [ -n "$version" ] ||
    version=$("$1" -version 2>&1 </dev/null | sed -n 's/^[a-z]* version "\(1\.\)\{0,1\}\([0-9][0-9]*\).*/\2/p' | head -n 1)
}

# Sets `java`, `home` and `version` from TRIBOPT_JAVA (a java program or a JDK's folder), or else from the newest Java
# found. Takes the newest release that will do, and a program that its bin folder must hold.
find_java() {
  java=${TRIBOPT_JAVA:-}
  [ ! -d "$java" ] || java=$java/bin/java
  if [ -z "$java" ]; then
    newest=0
    on_path=$(readlink -f "$(command -v java)" 2>/dev/null || true)
    # TRIBOPT_JAVA_FOLDERS lists, between colons, the folders in which JDKs are installed.
    folders=${TRIBOPT_JAVA_FOLDERS-/usr/lib/jvm:/opt/java:/Library/Java/JavaVirtualMachines:${HOME:-}/.sdkman/candidates/java:${HOME:-}/.jdks}:
    consider "${JAVA_HOME:-}" "$@"
    consider "${on_path%/bin/java}" "$@"
    while [ -n "$folders" ]; do
      folder=${folders%%:*}
      folders=${folders#*:}
      [ -n "$folder" ] || continue
      for home in "$folder"/* "$folder"/*/Contents/Home; do consider "$home" "$@"; done
    done
  fi
  java=${java:-java}
  identify "$java"
  [ "${version:-$least_java}" -ge "$least_java" ] ||
    fail "tribopt needs Java $least_java or newer, but $(command -v "$java") is Java $version;" \
      "install a newer one, or name it in TRIBOPT_JAVA"
}

consider() {
  read_release "$1"
  if [ -n "$version" ] && [ "$version" -ge "$least_java" ] && [ "$version" -gt "$newest" ] && [ "$version" -le "$2" ] &&
    [ -x "$1/bin/$3" ]; then
    newest=$version
    java=$1/bin/java
  fi
}

# Java decodes arguments and the names of files by the locale. In the C locale it would garble µ and °, and it falls
# back to that one if LANG or any LC_ variable names a locale that is not installed: `locale` then complains too.
choose_locale() {
  case $(locale charmap 2>&1) in
    *[!A-Za-z0-9-]* | US-ASCII | ASCII | '')
      LC_ALL=$(locale -a 2>/dev/null | grep -iE '\.utf-?8$' | LC_ALL=C sort | head -n 1)
      export LC_ALL="${LC_ALL:-C.UTF-8}"
      ;;
  esac
}

# Sets `collector` to the serial one, which suits a program that hardly allocates, unless these options or Java's own
# variables choose one or name a file of options that might: Java refuses to start with two.
choose_collector() {
  collector=-XX:+UseSerialGC
  set -f
  for option in $1 ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}; do
    case ${option#[\"\']} in
      -XX:[+-]Use*GC | -XX:[+-]Use*GC[\"\'] | -XX:+AggressiveHeap | -XX:VMOptionsFile=* | -XX:Flags=* | @*) collector= ;;
    esac
  done
  set +f
}

# shellcheck shell=bash disable=SC2154 # java.sh and build.sh set the variables
# Keeps a class-data-sharing archive, from which Java maps Spark's classes instead of loading them.
#
# The first successful screen lists the classes it loads, and a second JVM archives those, so that
# no fault in archiving can touch a run. Java itself ignores an archive that does not match its
# jars; the stamp beside the archive only tells us when to make a new one.

# Sets class_archive to its path, or to nothing when the user has taken charge of class sharing.
find_class_archive() {
  local directory=$jar_directory/class-archive name
  class_archive=
  case $user_java_options in
    *-Xshare:* | *SharedArchiveFile* | *ArchiveClassesAtExit* | *DumpLoadedClassList*) return ;;
    # Java 17.0.15 crashes when a recorder hooks the loading of these archived classes.
    *FlightRecord* | *-javaagent* | *-agentlib* | *-agentpath*) return ;;
  esac
  if [[ ! -w $jar_directory || (-e $directory && ! -w $directory) ]]; then
    [[ -n ${XDG_CACHE_HOME:-${HOME:-}} ]] || return 0
    directory=${XDG_CACHE_HOME:-$HOME/.cache}/odp-screen
  fi
  name=$(cksum <<<"$java_binary $jar") || return 0
  class_archive=$directory/${name%% *}.jsa
}

# The stamp holds the Java version and the class path, and bears the jar's date.
class_archive_was_tried() {
  local stamp=$class_archive.stamp made_for file
  [[ -f $stamp && ! $jar -nt $stamp && ! $jar -ot $stamp ]] || return 1
  IFS= read -r made_for <"$stamp" || return 1
  [[ $made_for == "$java_version $classpath" && -f $class_archive ]] || return 1
  for file in "$java_binary" "${libraries[@]}"; do
    [[ ! $file -nt $class_archive ]] || return 1
  done
}

class_archive_is_current() {
  [[ -n $class_archive && -s $class_archive ]] && class_archive_was_tried
}

# Only a real screen loads the classes worth archiving. Takes the user's arguments.
can_make_class_archive() {
  local argument
  [[ -n $class_archive && ${1:-} =~ ^(screen|analy[sz]e|@.*)$ ]] || return 1
  for argument in "$@"; do
    case $argument in -h | --help | -V | --version) return 1 ;; esac
  done
  ! class_archive_was_tried && mkdir -p "${class_archive%/*}" 2>/dev/null &&
    [[ -w ${class_archive%/*} ]]
}

# Runs a command as exec would, passing signals on, but returns. Sets child_status.
run_child() {
  local child
  "$@" <&0 &
  child=$!
  # A background job ignores SIGINT, so each signal reaches it as SIGTERM.
  trap 'stop_child "$child" 129' HUP
  trap 'stop_child "$child" 130' INT
  trap 'stop_child "$child" 143' TERM
  child_status=0
  wait "$child" || child_status=$?
}

stop_child() {
  kill -TERM "$1" 2>/dev/null || true
  wait "$1" || true
  exit "$2"
}

# Runs Java with the given arguments, archives its classes if it succeeds, and exits as it did.
run_and_make_class_archive() {
  partial_archive=$class_archive.$$
  trap 'rm -f "$partial_archive".{classes,jsa,stamp,log}' EXIT
  touch -r "$jar" "$partial_archive.stamp" 2>/dev/null || return 0
  run_child "$java" "-XX:DumpLoadedClassList=$partial_archive.classes" "$@"
  ((child_status == 0)) || exit "$child_status"
  if grep -q '^org/apache/spark/scheduler/ResultTask' "$partial_archive.classes" 2>/dev/null; then
    make_class_archive >/dev/null 2>&1 || true
  fi
  exit 0
}

make_class_archive() {
  # A rebuild during the run has made the list of classes out of date.
  [[ ! $jar -nt $partial_archive.stamp ]] || return
  find "${class_archive%/*}" -name '*.jsa*' -mtime +30 -exec rm -f {} +
  run_child "$java" -Xshare:dump "${memory_flags[@]}" -cp "$classpath" \
    "-XX:ErrorFile=$partial_archive.log" "-XX:SharedClassListFile=$partial_archive.classes" \
    "-XX:SharedArchiveFile=$partial_archive.jsa"
  # An empty archive records a failure, so that later runs do not pay for it again.
  if ((child_status != 0)) || [[ ! -f $partial_archive.jsa ]]; then
    rm -f "$partial_archive.jsa"
    touch "$partial_archive.jsa"
  fi
  printf '%s\n' "$java_version $classpath" >"$partial_archive.stamp" &&
    touch -r "$jar" "$partial_archive.stamp" &&
    mv -f "$partial_archive.jsa" "$class_archive" &&
    mv -f "$partial_archive.stamp" "$class_archive.stamp"
}

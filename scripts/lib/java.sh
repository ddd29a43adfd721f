# shellcheck shell=bash
# Finds a Java that can run Spark, and chooses its flags.

# Spark 3.5's Hadoop asks the security manager who the user is, and Java 24 removed that.
OLDEST_JAVA=17
NEWEST_JAVA=23

# Sets java_version and java_feature (17, 21, ...) from the release file of the Java home $1.
read_java_release() {
  local line
  [[ -r $1/release ]] || return 1
  while read -r line; do
    if [[ $line == JAVA_VERSION=* ]]; then
      line=${line#*\"}
      set_java_version "${line%\"*}"
      return
    fi
  done <"$1/release"
  return 1
}

set_java_version() {
  java_version=$1
  java_feature=${1#1.}
  java_feature=${java_feature%%[!0-9]*}
  [[ -n $java_feature ]]
}

java_is_supported() {
  ((java_feature >= OLDEST_JAVA && java_feature <= NEWEST_JAVA))
}

# Prints how to get a supported Java, naming one if it is already installed.
java_advice() {
  local home
  for home in /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if [[ -x $home/bin/java ]] && read_java_release "$home" && java_is_supported; then
      printf 'export JAVA_HOME=%q' "$home"
      return
    fi
  done
  printf 'install JDK 17 or 21 and set JAVA_HOME to it'
}

# Sets java, java_version and java_feature, as a rule without starting a JVM.
find_java() {
  local needs="needs Java $OLDEST_JAVA to $NEWEST_JAVA" link answer
  local version_line='version "([^"]+)"'
  if [[ -n ${JAVA_HOME:-} ]]; then
    java=$JAVA_HOME/bin/java
    [[ -x $java ]] || refuse "$needs, but JAVA_HOME ($JAVA_HOME) has no bin/java: $(java_advice)"
  else
    java=$(command -v java) || refuse "$needs, but found no java: $(java_advice)"
  fi

  java_binary=$java
  while [[ -L $java_binary ]]; do
    link=$(readlink "$java_binary")
    if [[ $link == /* ]]; then java_binary=$link; else java_binary=${java_binary%/*}/$link; fi
  done
  if ! read_java_release "${java_binary%/bin/java}"; then
    # A version manager's shim, or the stub that macOS ships.
    answer=$("$java" -version 2>&1 </dev/null) || true
    if ! { [[ $answer =~ $version_line ]] && set_java_version "${BASH_REMATCH[1]}"; }; then
      refuse "$needs, but $java does not start (${answer%%$'\n'*}): $(java_advice)"
    fi
  fi
  java_is_supported || refuse "$needs, but $java is Java $java_version: $(java_advice)"
}

# On few cores the hot loops wait behind start-up code for the optimising compiler. A tiny node limit
# leaves that code to the quick compiler, and each hot loop is compiled once, not in every caller.
choose_compiler_flags() {
  local pattern
  java_flags+=(-XX:CompileCommand=quiet)
  for pattern in '*.asm*' 'jdk.internal.loader.*' 'java.lang.invoke.*' 'sun.invoke.*' 'java.net.*' \
    'java.util.jar.*' 'java.util.zip.ZipFile*' 'java.io.Object*' 'org.apache.hadoop.conf.*' \
    '*.wstx.*' 'org.apache.spark.util.*'; do
    java_flags+=("-XX:CompileCommand=MaxNodeLimit,$pattern::*,100")
  done
  for pattern in base.numeric.Vectors::{stridedDot,weightedSquares,add\*,combine,multiply,scale,shift,accumulateMax,gather,maxAbs} \
    base.numeric.{Elementary::exp\*,Elementary::logCosh\*,Elementary::tanh\*,SmoothCurve::\*} data.tile.Standardiser::\* \
    stats.model.{AddedVariableFit,CoxLikelihood,LogisticLikelihood,ProportionalOddsLikelihood}::\* \
    stats.model.{OrthonormalBasis::{add,denseDots},RiskSets::{totals,accumulate}} base.numeric.LogSum::of \
    stats.test.{Saddlepoint,InteractionScorer}::\* stats.test.Redraws::count \
    stats.kernel.VectorKernel::\* \
    stats.kernel.PlainKernel::{combine,dots,logistic,addDiagonal,sum\*,martingales,moments,contributions,powers,addSubsets} \
    stats.fdr.NodeRatios::\* base.numeric.Floats::dot stats.joint.{EffectPrior::condition,GibbsSampler::move}; do
    java_flags+=("-XX:CompileCommand=dontinline,odpscreen.$pattern")
  done
  # The Vector API crawls until it is optimised, so that is done early, and waited for.
  pattern='odpscreen.stats.kernel.VectorKernel::*'
  java_flags+=("-XX:CompileCommand=CompileThresholdScaling,$pattern,0.02")
  java_flags+=("-XX:CompileCommand=BackgroundCompilation,$pattern,false")
  # Less inlining saves time spent compiling, and leaves the loops as fast.
  java_flags+=(-XX:FreqInlineSize=80 -XX:InlineSmallCode=800)
  # The vector registers have better uses than to hold spilled pointers.
  java_flags+=(-XX:-UseFPUForSpilling)
}

# Sets java_flags, which end with JAVA_OPTS so that those win, and memory_flags, a part of them.
choose_java_flags() {
  local package collector='-XX:\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC'
  user_java_options="${JAVA_OPTS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}"

  # Shares of the machine's or the container's memory, which any -Xmx or -Xms overrides. The
  # metaspace size saves the full collections that loading Spark's classes would set off.
  memory_flags=(-XX:MaxRAMPercentage=70 -XX:InitialRAMPercentage=3 -XX:MetaspaceSize=256m)
  # Arrays then start alike within a vector register's width, so no load of the hot loops is split.
  memory_flags+=(-XX:ObjectAlignmentInBytes=32)
  # Most of what a run holds, it holds to the end.
  memory_flags+=(-XX:NewRatio=6)
  java_flags=("${memory_flags[@]}" -Dfile.encoding=UTF-8 -Djdk.reflect.useDirectMethodHandle=false)
  # Java refuses to start with two collectors.
  [[ $user_java_options =~ $collector ]] || java_flags+=(-XX:+UseParallelGC)
  if ((java_feature == 23)); then java_flags+=(-Djava.security.manager=allow); fi

  choose_compiler_flags

  # What Spark's own launcher opens.
  for package in java.lang java.lang.invoke java.lang.reflect java.io java.net java.nio java.util \
    java.util.concurrent java.util.concurrent.atomic jdk.internal.ref sun.nio.ch sun.nio.cs \
    sun.security.action sun.util.calendar; do
    java_flags+=("--add-opens=java.base/$package=ALL-UNNAMED")
  done

  # The job adds the module jdk.incubator.vector through this, as --add-modules prints a warning.
  java_flags+=(--add-opens=java.base/jdk.internal.module=ALL-UNNAMED)

  set -f
  # shellcheck disable=SC2206 # JAVA_OPTS is a list of words
  java_flags+=(${JAVA_OPTS:-})
  set +f
}

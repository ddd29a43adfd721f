# shellcheck shell=bash disable=SC2034 # the submit scripts use the variables
# The odp-screen command that a submit script sends to a cluster.

# Sets job_arguments. An @file is read here, since the cluster can't see this machine's files.
read_job_arguments() {
  job_arguments=()
  add_job_arguments 0 "$@"
  case ${job_arguments[0]} in
    '' | -*) refuse "name the command to run after the options, as in: -- screen --biomarkers ..." ;;
  esac
}

add_job_arguments() {
  local depth=$1 argument words
  shift
  for argument in "$@"; do
    if [[ $argument == @[!@]* ]]; then
      [[ -f ${argument#@} && -r ${argument#@} ]] || refuse "can't read the argument file ${argument#@}"
      ((depth < 10)) || refuse "the argument file ${argument#@} includes itself"
      split_argument_file "${argument#@}"
      add_job_arguments $((depth + 1)) "${words[@]}"
    else
      job_arguments+=("$argument")
    fi
  done
}

# Sets words by picocli's rules: blanks separate, # starts a comment, and quotes group.
split_argument_file() {
  local line word blanks=$'^[ \t\r]*(.*)$' plain=$'^([^ \t\r"\'#]+)(.*)$'
  local double='^"(([^"\]|\\.)*)"?(.*)$' single="^'(([^'\\]|\\\\.)*)'?(.*)\$"
  words=()
  while IFS= read -r line || [[ -n $line ]]; do
    while [[ $line =~ $blanks ]] && line=${BASH_REMATCH[1]} && [[ -n $line && $line != \#* ]]; do
      if [[ $line =~ $double || $line =~ $single ]]; then
        line=${BASH_REMATCH[3]}
        unescape "${BASH_REMATCH[1]}"
      elif [[ $line =~ $plain ]]; then
        word=${BASH_REMATCH[1]} line=${BASH_REMATCH[2]}
      fi
      words+=("$word")
    done
  done <"$1"
}

# Sets word to $1 with its backslash escapes resolved.
unescape() {
  local rest=$1 escaped
  word=
  while [[ $rest == *\\* ]]; do
    word+=${rest%%\\*}
    rest=${rest#*\\}
    escaped=${rest:0:1} rest=${rest:1}
    case $escaped in [abfnrtv]) printf -v escaped %b "\\$escaped" ;; esac
    word+=$escaped
  done
  word+=$rest
}

# Sets job_out, and refuses paths that the platform ($1: cluster or serverless) could not reach,
# before the job costs anything. $2 is the provider's scheme.
check_job_paths() {
  local i flag path
  job_out=
  for ((i = 0; i < ${#job_arguments[@]}; i++)); do
    flag=${job_arguments[i]} path=${job_arguments[i + 1]}
    if [[ $flag == --*=* ]]; then path=${flag#*=} flag=${flag%%=*}; fi
    # Where --rule names no file, it is a switch.
    [[ $flag != --rule || ${job_arguments[0]} == predict ]] || continue
    case $flag in
      --out) job_out=$path ;;
      --biomarkers | --clinical | --annotation | --patient-ids | --gene-sets | --gene-panels | --candidates-file | --rule | --results) ;;
      analy[sz]e) [[ $i == 0 && $path != -* ]] || continue ;;
      *) continue ;;
    esac
    if [[ $path != *:/* ]] && [[ $1 == serverless || $path != /* || -e $path ]]; then
      refuse "$flag $path: the job can't reach this machine's files; give an address such as" \
        "$2://BUCKET/..., after copying any input there"
    fi
  done
}

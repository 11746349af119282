#!/bin/sh
# Eight shards of a zdim job under GNU parallel, one on each core:
#
#   ./parallel.sh count 19 --t0 --method backtrack --checkpoint 19.json --json
#
# Shard I keeps its checkpoint in 19.json.I, and --json and --format go to zdim merge.
# Add --sshloginfile to parallel's options to spread the shards over other machines.
set -eu

# Takes each argument off the front, and puts back at the end what the shards get.
format=text
previous=
for argument; do
  shift
  case $previous:$argument in
    --checkpoint:* | *:--checkpoint=*) set -- "$@" "$argument.{}" ;;
    --format:*) format=$argument ;;
    *:--format=*) format=${argument#--format=} ;;
    *:--json) format=json ;;
    *:--format) ;;
    *) set -- "$@" "$argument" ;;
  esac
  previous=$argument
done

# Not a pipe into merge, which would hide parallel's status.
parts=$(seq 0 7 | parallel --halt soon,fail=1 --quote zdim "$@" --shard {}/8 --threads 1)
printf '%s\n' "$parts" | zdim merge --format "$format" -

#!/bin/sh
# Eight shards of a zdim job under GNU parallel, one on each core:
#
#   ./parallel.sh count 19 --t0 --method backtrack
#
# Add --sshloginfile to parallel's options to spread them over other machines.
seq 0 7 | parallel --quote zdim "$@" --shard {}/8 --threads 1 | zdim merge -

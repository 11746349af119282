#!/bin/sh
#SBATCH --job-name=zdim
#SBATCH --array=0-7
#SBATCH --cpus-per-task=2
#SBATCH --requeue
#
# One shard of a zdim job for each array task, in the current folder:
#
#   sbatch --wait slurm.sh count 19 --t0 --method backtrack
#   zdim merge part-*.json
#
# Submit it again to resume; finished parts are kept. To redo only some tasks, keep the number of parts:
#
#   PARTS=8 sbatch --array=3,5 slurm.sh count 19 --t0 --method backtrack
set -eu
part=$SLURM_ARRAY_TASK_ID
exec zdim "$@" --shard "$part/${PARTS:-$SLURM_ARRAY_TASK_COUNT}" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" --checkpoint "checkpoint-$part.json" --output "part-$part.json"

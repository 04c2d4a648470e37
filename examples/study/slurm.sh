#!/bin/sh
# Shares a study among the tasks of a Slurm array. Submit it from a folder that all nodes see:
#
#   PCC=/path/to/bin/pcc sbatch examples/study/slurm.sh examples/study/paper.yaml paper-study
#
# The last task to finish writes the summary. If any is lost, submit again: finished work is kept.
#SBATCH --job-name=pcc-study
#SBATCH --array=1-10
#SBATCH --cpus-per-task=1
#SBATCH --time=01:00:00
set -eu

study=$1
out=$2
shift 2
shard=$((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN + 1))/$SLURM_ARRAY_TASK_COUNT

exec "${PCC:-pcc}" study "$study" --out "$out" --shard "$shard" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"

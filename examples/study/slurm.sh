#!/bin/sh
# Shares a study among the tasks of a Slurm array. Submit it from a folder that all nodes see:
#
#   PCC=/path/to/bin/pcc sbatch examples/study/slurm.sh examples/study/paper.yaml paper-study
#
# The last task to finish writes the summary. If any is lost, submit again: finished work is kept.
# To repeat only some tasks, add for example --array=3,7 to sbatch's options.
#SBATCH --job-name=pcc-study
#SBATCH --array=1-10
#SBATCH --cpus-per-task=1
#SBATCH --time=01:00:00
set -eu

study=$1
out=$2
shift 2

# Tasks that are repeated must keep their shares, so the folder remembers the whole array.
array=$out/.pcc-slurm-array
first=1
count=10
[ ! -f "$array" ] || read -r first count <"$array"

min=$SLURM_ARRAY_TASK_MIN
max=${SLURM_ARRAY_TASK_MAX:-$((min + SLURM_ARRAY_TASK_COUNT - 1))}
if [ $((max - min + 1)) -eq "$SLURM_ARRAY_TASK_COUNT" ] &&
  { [ "$min" -le "$first" ] || [ "$max" -ge $((first + count)) ]; }; then
  first=$min
  count=$SLURM_ARRAY_TASK_COUNT
  mkdir -p -- "$out"
  echo "$first $count" >"$array.$SLURM_ARRAY_TASK_ID"
  mv -- "$array.$SLURM_ARRAY_TASK_ID" "$array"
fi

exec "${PCC:-pcc}" study "$study" --out "$out" --shard "$((SLURM_ARRAY_TASK_ID - first + 1))/$count" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"

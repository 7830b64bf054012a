#!/bin/sh
# Writes out/CORE.cfg for each core that has been applied.
set -eu

mkdir -p out
rm -f out/*.cfg
terraform output -raw core_files | while read -r core config; do
  printf '%s' "$config" | base64 -d >"out/$core.cfg"
done

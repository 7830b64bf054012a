#!/bin/sh
# Writes out/CORE.cfg for each core, and out/plan.svg, from Terraform's outputs.
set -eu

terraform apply -auto-approve -input=false >/dev/null
mkdir -p out
rm -f out/*.cfg
terraform output -raw diagram >out/plan.svg
terraform output -raw core_files | while read -r core config; do
  printf '%s' "$config" | base64 -d >"out/$core.cfg"
done

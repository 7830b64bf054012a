#!/bin/sh
# Fails if the edits in a saved Terraform plan cost more than a budget, or if their cost is not known: check-cost.sh PLAN BUDGET
set -eu

terraform show -json "$1" | jq -e --argjson budget "$2" '
  [.resource_changes[] | select(.type == "coreplan_network") | .change
    | select(.after != null and .after.input_sha256 != .before.input_sha256 or (.actions | index("create")))
    | .after.total_cost // infinite]
  | add // 0 | . <= $budget'

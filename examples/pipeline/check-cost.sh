#!/bin/sh
# Fails if the edits in a saved Terraform plan cost more than a budget, if their cost is not known, or if the plan failed: check-cost.sh PLAN BUDGET
set -eu

terraform show -json "$1" | jq -e --argjson budget "$2" '
  (.errored | not) and ([.resource_changes[]? | select(.type == "coreplan_network") | .change
    | select(.after != null and .after.input_sha256 != .before.input_sha256 or (.actions | index("create")))
    | .after.total_cost // infinite]
  | add // 0 | . <= $budget)'

package render

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/results"
)

// Verdict is the result summary: one line with what a plan adds, what it retires, its cost and its proof.
func Verdict(plan *named.Plan) string {
	var added, retired counts
	added.add(countOf(plan.Cores, func(core named.Core) bool { return core.IsNew }), "core")
	added.add(countOf(plan.Runs, func(run named.Run) bool { return !run.Kept }), "cable")
	if plan.Network.Built != nil {
		added.nameStarts(results.CableChanges(plan).New)
	}
	added.add(countOf(plan.Trunks, func(trunk named.Trunk) bool { return !trunk.Kept }), "trunk")
	added.add(countOf(plan.PaidLinks(), named.PaidLink.IsNew), "paid link")
	if plan.Network.Built != nil {
		retired.add(len(plan.Network.Built.Retired), "core")
		retired.add(len(results.CableChanges(plan).Retired), "cable")
		retired.add(len(results.TrunkChanges(plan).Retired), "trunk")
	}
	return fmt.Sprintf("New: %s. Retired: %s. Total cost %s. %s.", added, retired, MoneyOf(plan).Sum(plan.TotalCost), Proof(plan))
}

// counts are phrases such as "2 cores".
type counts []string

func (c *counts) add(count int, thing string) {
	if count > 0 {
		*c = append(*c, document.Plural(count, thing))
	}
}

// nameStarts adds to the last count where its cables start. Terraform hides a value that stays the same, so two edits at one price must not read alike.
func (c counts) nameStarts(cables []results.Cable) {
	names := make([]string, len(cables))
	for i, cable := range cables {
		names[i] = cable.Switch
	}
	if len(names) > 0 {
		c[len(c)-1] += " (from " + document.QuoteAll(slices.Compact(names)) + ")"
	}
}

func (c counts) String() string { return cmp.Or(strings.Join(c, ", "), "nothing") }

func countOf[T any](items []T, isCounted func(T) bool) (count int) {
	for _, item := range items {
		if isCounted(item) {
			count++
		}
	}
	return count
}

package render

import (
	"cmp"
	"fmt"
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
	added.add(countOf(plan.Trunks, func(trunk named.Trunk) bool { return !trunk.Kept }), "trunk")
	added.add(countOf(plan.PaidLinks(), named.PaidLink.IsNew), "paid link")
	if plan.Network.Built != nil {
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

func (c counts) String() string { return cmp.Or(strings.Join(c, ", "), "nothing") }

func countOf[T any](items []T, isCounted func(T) bool) (count int) {
	for _, item := range items {
		if isCounted(item) {
			count++
		}
	}
	return count
}

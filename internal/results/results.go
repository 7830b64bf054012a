// Package results declares what a plan or a curve gives its users.
//
// Each field here is a key of the command's JSON and an attribute in Terraform, with the
// name in its json tag and the description in its doc tag, where brackets mark code.
// Only a pointer is ever null.
package results

import "terraform-provider-coreplan/internal/decimal"

// Plan is the results of a plan. It has no object for each switch, because Terraform
// takes many times longer over those.
type Plan struct {
	Cores        []string                   `json:"cores" doc:"The cores, sorted."`
	CoreCount    int                        `json:"core_count" doc:"The number of cores."`
	TotalCost    decimal.Decimal            `json:"total_cost" doc:"[upgrade_cost] plus [cabling_cost]. No plan that meets the rules costs less."`
	UpgradeCost  decimal.Decimal            `json:"upgrade_cost" doc:"The price of the upgrades. Existing cores are not charged."`
	CablingCost  decimal.Decimal            `json:"cabling_cost" doc:"[cost_per_distance] times the sum, over the cabled switches, of weight times distance."`
	Assignments  map[string]string          `json:"assignments" doc:"Each cabled switch's core, by the switch's name. Cores and passive points have no entry."`
	Distances    map[string]decimal.Decimal `json:"distances" doc:"Each cabled switch's distance to its core, with the same keys as [assignments]."`
	CoreDetails  map[string]Core            `json:"core_details" doc:"Each core's share of the plan, by its name."`
	DroppedLinks []Link                     `json:"dropped_links" doc:"The links that [shortest_path] cut, sorted. The plan is optimal for the tree that remains."`

	Diagram *string `json:"diagram,omitempty" doc:"A picture of the plan in [diagram_format], or null if that is not set."`
}

// Core is one core's share of a plan.
type Core struct {
	Members         []string        `json:"members" doc:"the switches cabled to it, sorted"`
	UpgradeCost     decimal.Decimal `json:"upgrade_cost" doc:"as charged, so 0 for an existing core"`
	CablingCost     decimal.Decimal `json:"cabling_cost" doc:"the cost of the cables that end there"`
	LongestDistance decimal.Decimal `json:"longest_distance" doc:"of those cables, or 0 if it has none"`
}

// Link is a link by the names of its ends.
type Link struct {
	From string `json:"from" doc:"the end whose name sorts first"`
	To   string `json:"to" doc:"the other end"`
}

// Curve is the results of a cost curve.
type Curve struct {
	Points []Point `json:"points" doc:"One point for each count from [min_cores] to [max_cores] that has a plan, ascending."`
}

// Point is a point of a cost curve.
type Point struct {
	CoreCount int             `json:"core_count" doc:"the number of cores"`
	TotalCost decimal.Decimal `json:"total_cost" doc:"the least cost with exactly that many"`
}

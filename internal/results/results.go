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
	Cores         []string                   `json:"cores" doc:"The cores, sorted."`
	CoreCount     int                        `json:"core_count" doc:"The number of cores."`
	TotalCost     decimal.Decimal            `json:"total_cost" doc:"[upgrade_cost] plus [cabling_cost]. It is the least possible, unless [cost_tolerance] or [shared_cables] is set."`
	EstimatedCost decimal.Decimal            `json:"estimated_cost" doc:"The cost on which the plan was chosen. It is [total_cost], but with [shared_cables] it prices them by a straight line through their sizes, and has no splices or closures."`
	LowerBound    decimal.Decimal            `json:"lower_bound" doc:"Proven: no plan that meets the rules has a lower [estimated_cost]. It equals that for a proven optimum. With [diverse_routes], only the shortest pairs of routes count, though a longer pair may cost less, by keeping within a [max_distance] or by taking cheaper types."`
	UpgradeCost   decimal.Decimal            `json:"upgrade_cost" doc:"The price of the upgrades. Existing cores are not charged."`
	CablingCost   decimal.Decimal            `json:"cabling_cost" doc:"The price of all cables, with backups, trunks, [duct_cost], and any shared cables, closures and splices."`
	Assignments   map[string]string          `json:"assignments" doc:"Each cabled switch's core, by the switch's name. Cores and passive points have no entry."`
	Distances     map[string]decimal.Decimal `json:"distances" doc:"Each cabled switch's distance to its core, with the same keys as [assignments]."`
	CoreDetails   map[string]Core            `json:"core_details" doc:"Each core's share of the plan, by its name."`
	DroppedLinks  []Link                     `json:"dropped_links" doc:"The links that [shortest_path] cut, sorted. The plan is optimal for the tree that remains."`

	BackupAssignments map[string]string          `json:"backup_assignments" doc:"The second core of each switch that has two cables."`
	BackupDistances   map[string]decimal.Decimal `json:"backup_distances" doc:"The distance from each switch that has two cables to its second core."`
	Models            map[string]string          `json:"models" doc:"Each core's model, for those that have one."`
	Cables            map[string]string          `json:"cables" doc:"The type of each switch's cable to its core. Empty without [cable_types]."`
	BackupCables      map[string]string          `json:"backup_cables" doc:"The type of each switch's second cable."`
	PortsUsed         map[string]int             `json:"ports_used" doc:"The cables that end at each core, backups included."`
	Loads             map[string]decimal.Decimal `json:"loads" doc:"What each core carries: its own [load], and that of each switch with a cable to it, backups included. Empty without [max_load]."`

	PortNumbers       map[string]int `json:"port_numbers" doc:"The port of each switch's cable at its core, from 1, with the same keys as [assignments]. A cable of [built_plan] keeps its port."`
	BackupPortNumbers map[string]int `json:"backup_port_numbers" doc:"The port of each switch's second cable at its core, with the same keys as [backup_assignments]."`

	Trunks       []Trunk             `json:"trunks" doc:"The cables from the cores to the gateways, sorted by core, distance and gateway. Empty without [gateway_uplinks]."`
	Routes       map[string][]string `json:"routes" doc:"The switches on the way from each switch to its core, both ends included. Filled with [diverse_routes] or [include_schedule], and with [shared_cables] or a price on some link, unless all links are parents."`
	BackupRoutes map[string][]string `json:"backup_routes" doc:"The switches on the way of each switch's second cable, both ends included. Filled whenever [routes] is."`
	Unprotected  []string            `json:"unprotected" doc:"The switches with [core_uplinks] 2, cores among them, that the loss of one link cuts off, sorted."`

	DuctCost      decimal.Decimal `json:"duct_cost" doc:"The price of [paid_links]. It is part of [cabling_cost], but of no core's in [core_details]."`
	PaidLinks     []PaidLink      `json:"paid_links" doc:"The links with a price that new cables or trunks run over, and those of [built_plan], sorted."`
	OverfullLinks []OverfullLink  `json:"overfull_links" doc:"The links that get more cables than their [free_ways], sorted."`
	SpareFibres   []SpareLink     `json:"spare_fibres" doc:"With [shared_cables], the links that the plan leaves with another count of spare fibres than their field gives, sorted."`

	BillOfMaterials []Item                 `json:"bill_of_materials" doc:"What must be bought, cores first. The costs add up to [total_cost]."`
	Order           []OrderLine            `json:"order" doc:"What purchasing orders, as the page's bill has it: each line is a quantity at one price. The amounts add up to [total_cost]."`
	Changes         *Changes               `json:"changes" doc:"How the plan differs from [built_plan], or null if that is not set."`
	Alternatives    map[string]Alternative `json:"alternatives" doc:"With [explain], for each core that the plan was free to choose, the best plan without it."`

	Summary  string    `json:"summary" doc:"One line for a reviewer: what is new, what is retired, the total cost, and whether it is proven. Its wording may change."`
	Warnings []Warning `json:"warnings" doc:"The warnings whose codes are not in [ignore_warnings]: the first 100 of each code, and then one that counts the rest."`

	Schedule *string `json:"schedule,omitempty" doc:"With [include_schedule], a CSV table with a row for each cable and trunk, with its route; otherwise null."`
	Failures *string `json:"failures,omitempty" doc:"With [include_failures], a CSV table of what the loss of each link and each site cuts off; otherwise null."`
	Works    *string `json:"works,omitempty" doc:"With [include_works], the contractor's CSV table, with a row for each link that gets new cables, and for each closure; otherwise null."`
	AsBuilt  *string `json:"as_built,omitempty" doc:"With [include_as_built], JSON text with all that [built_plan] reads, and no costs; otherwise null. It is the backup of what is built. A plan that is handed back gives the same text."`
	Diagram  *string `json:"diagram,omitempty" doc:"The page or the picture of the plan in [diagram_format], or null if that is not set."`
}

// Warning is something to check before the plan is built.
type Warning struct {
	Code    string `json:"code" doc:"its kind, which lasts from release to release"`
	Message string `json:"message" doc:"its place and its text, with files by their base names"`
}

// Core is one core's share of a plan.
type Core struct {
	Members         []string        `json:"members" doc:"the switches that are assigned to it, sorted"`
	UpgradeCost     decimal.Decimal `json:"upgrade_cost" doc:"as charged, so 0 for an existing core"`
	CablingCost     decimal.Decimal `json:"cabling_cost" doc:"the cost of the cables that end there, and of its trunks"`
	LongestDistance decimal.Decimal `json:"longest_distance" doc:"of those cables, trunks aside, or 0 if it has none"`
}

// Trunk is a cable from a core to a gateway.
type Trunk struct {
	Core     string          `json:"core" doc:"where it starts"`
	Gateway  string          `json:"gateway" doc:"where it ends"`
	Type     string          `json:"type" doc:"[trunk] without a catalogue"`
	Distance decimal.Decimal `json:"distance" doc:"along its route"`
	Cost     decimal.Decimal `json:"cost" doc:"as charged, so 0 if it is kept"`
	Route    []string        `json:"route" doc:"the switches on its way, both ends included"`
}

// Link is a link by the names of its ends.
type Link struct {
	From string `json:"from" doc:"the end whose name sorts first"`
	To   string `json:"to" doc:"the other end"`
}

// PaidLink is a link that is paid for.
type PaidLink struct {
	From     string          `json:"from" doc:"the end whose name sorts first"`
	To       string          `json:"to" doc:"the other end"`
	Distance decimal.Decimal `json:"distance" doc:"its length"`
	Cost     decimal.Decimal `json:"cost" doc:"as charged, so 0 for one of [built_plan]"`
}

// OverfullLink is a link with too little room.
type OverfullLink struct {
	From     string `json:"from" doc:"the end whose name sorts first"`
	To       string `json:"to" doc:"the other end"`
	Cables   int    `json:"cables" doc:"its new shared cables; without [shared_cables], its new cables and trunks, or 1 if it has a price, since they then share one"`
	FreeWays int    `json:"free_ways" doc:"how many it has room for"`
}

// SpareLink is a link whose spare fibres a plan has changed.
type SpareLink struct {
	From     string          `json:"from" doc:"the end whose name sorts first"`
	To       string          `json:"to" doc:"the other end"`
	Distance decimal.Decimal `json:"distance" doc:"its length"`
	Fibres   int             `json:"fibres" doc:"what it has left"`
	Given    int             `json:"given" doc:"its field [spare_fibres]; once that changes, the field counts again"`
}

// Item is a line of a bill of materials.
type Item struct {
	Kind     string          `json:"kind" doc:"[core], [cable], [trunk], [duct], [shared_cable], [closure] or [splice]"`
	Item     string          `json:"item" doc:"the model, the type or the size, or the kind again without a catalogue"`
	Quantity int             `json:"quantity" doc:"how many"`
	Length   decimal.Decimal `json:"length" doc:"the sum of the distances, with [slack] for each cable and trunk, and 0 for cores, closures and splices"`
	Cost     decimal.Decimal `json:"cost" doc:"of all of them"`
}

// OrderLine is a line of an order.
type OrderLine struct {
	Kind      string          `json:"kind" doc:"[model], [room], [cable], [trunk], [part], [duct], [shared_cable], [closure] or [splice]; a [room] is a site's own [upgrade_cost]"`
	Item      string          `json:"item" doc:"the model, the type, the size or the part, or the first ten sites or links that have this price"`
	Quantity  decimal.Decimal `json:"quantity" doc:"how many, or how long, with [slack] for each cable and trunk"`
	Unit      string          `json:"unit" doc:"[each], or that of distances, followed by [× weight] where weights multiply the price"`
	UnitPrice decimal.Decimal `json:"unit_price" doc:"without the item's parts, which have their own lines"`
	Amount    decimal.Decimal `json:"amount" doc:"[quantity] times [unit_price], not rounded"`
}

// Changes is how a plan differs from the one that was built.
type Changes struct {
	NewCores      []string `json:"new_cores" doc:"sorted, replaced ones included"`
	NewCables     []Cable  `json:"new_cables" doc:"each a [switch] and a [core], sorted; for a trunk, its core and its gateway"`
	RetiredCables []Cable  `json:"retired_cables" doc:"the built cables and trunks that are not kept, in the form of [new_cables]"`
}

// Cable is a cable by the names of its ends.
type Cable struct {
	Switch string `json:"switch"`
	Core   string `json:"core"`
}

// Alternative is the best plan without some core.
type Alternative struct {
	ExtraCost *decimal.Difference `json:"extra_cost" doc:"its estimate less [estimated_cost], or null if there is no such plan"`
	Cores     []string            `json:"cores" doc:"sorted, or empty if there is no such plan"`
}

// Curve is the results of a cost curve.
type Curve struct {
	Points      []Point           `json:"points" doc:"One point for each count from [min_cores] to [max_cores] that has a plan, ascending."`
	LowerBounds []decimal.Decimal `json:"lower_bounds" doc:"For each of [points], the proven cost that no plan with that many cores is below, in the sense of a plan's [lower_bound]."`
	Warnings    []Warning         `json:"warnings" doc:"The warnings whose codes are not in [ignore_warnings]."`
}

// Point is a point of a cost curve.
type Point struct {
	CoreCount int             `json:"core_count" doc:"the number of cores"`
	TotalCost decimal.Decimal `json:"total_cost" doc:"the least cost with exactly that many; with [shared_cables], the least estimate"`
}

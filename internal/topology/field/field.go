// Package field declares every key that has a meaning in a topology.
//
// A setting's flag, its Terraform argument, its line in the reference and its entry
// in the editor schema all follow from its declaration here.
package field

import "terraform-provider-coreplan/internal/measure"

// Field is a key that has a meaning somewhere.
type Field uint8

// The fields of switches and links, the two lists that hold those, and the settings.
const (
	Name Field = iota
	Parent
	Distance
	UpgradeCost
	Weight
	Upgradable
	MaxDistance
	Ports
	CoreUplinks
	Load
	MaxLoad
	Latitude
	Longitude
	DuctCost
	DuctCostPerDistance
	FreeWays
	SpareFibres
	Label
	RenamedFrom
	Children
	From
	To
	Type
	Port
	Route
	Cost
	Parts
	Quantity
	Fibres

	Switches
	Links

	MaxCores
	MinCores
	CostPerDistance
	Slack
	CostTolerance
	MaxUpgradeCost
	Headroom
	CoreModels
	CableTypes
	TrunkTypes
	SharedCables
	SpliceCost
	ClosureCost
	Defaults
	ExistingCores
	ExistingCables
	RequiredCores
	ForbiddenCores
	BuiltPlan
	ReplaceCores
	Gateways
	GatewayUplinks
	DiverseRoutes
	AvoidFullLinks
	Loops
	DistanceUnit
	RouteFactor
	SnapDistance
	DropDistance
	SwitchFilter
	LinkFilter
	UnlistedSwitches
	PassiveSwitches
	Sheets
	FieldNames
	IgnoreFields
	IgnoreWarnings
	Strict
	Format

	// Count is the number of fields.
	Count
)

// The words of [Loops].
const (
	LoopsError        = "error"
	LoopsKeep         = "keep"
	LoopsShortestPath = "shortest_path"
)

// The words of [UnlistedSwitches].
const (
	UnlistedWarn    = "warn"
	UnlistedError   = "error"
	UnlistedPassive = "passive"
)

var declarations = [Count]Declaration{
	Name:        {"name", Text, OfSwitch | OfModel | OfCableType | OfPart | OfSize, nil, "Its name, where it is an item of a list."},
	Parent:      {"parent", Text, OfSwitch | OfDefaults, nil, "The switch above this one. A gateway has none."},
	Distance:    {"distance", Length, value | OfLink | OfCable, nil, "The length of a link, of an existing cable, or of a switch's link to its parent."},
	UpgradeCost: {"upgrade_cost", Price, value, nil, "The price of making it a core."},
	Weight:      {"weight", Number, value, nil, "Multiplies its cabling cost. 0 marks a passive point. 1 if not set."},
	Upgradable:  {"upgradable", Boolean, value, nil, "`false`: never a new core."},
	MaxDistance: {"max_distance", Length, value | OfCableType, nil, "Its cables are at most this long."},
	Ports:       {"ports", Whole, value | OfModel, nil, "As a core, it takes at most this many cables."},
	CoreUplinks: {"core_uplinks", OneOrTwo, value | Later, nil, "2: it has cables to two different cores. 1 if not set."},
	Load:        {"load", Number, value | Later | MayBeOwn, nil, "What it puts on a core, in any one unit, such as subscribers or Gbit/s. 0 if not set. It is read only where some `max_load` is set."},
	MaxLoad:     {"max_load", Number, value | OfModel | Later, nil, "As a core, it carries at most this much: its own `load`, and that of each switch with a cable to it."},
	Latitude:    {"latitude", Degrees, value | Later, nil, "In degrees north. A wrong one is an error only where it is used."},
	Longitude:   {"longitude", Degrees, value | Later, nil, "In degrees east. A wrong one is an error only where it is used."},
	RenamedFrom: {"renamed_from", Text, AmongValues | OfSwitch | Later, nil, "Its name in the built plan or in `existing_cables`, so that its cores, cables, ports, routes and paid links stay."},
	Children:    {"children", SwitchList, OfSwitch, nil, "The switches under this one, in place of their parent."},
	From:        {"from", Text, OfLink | OfCable, nil, "One end."},
	To:          {"to", Text, OfLink | OfCable, nil, "The other end."},
	Type:        {"type", Text, OfCable | Later, nil, "The type that it was built as."},
	Port:        {"port", Whole, OfCable | Later, nil, "Its port at its core, from 1."},
	Route:       {"route", Way, OfCable | Later, nil, "The switches on its way, in either direction: a list, or a text such as `lab > MH-2 > hub`. Today's shortest way if not set."},
	Cost:        {"cost", Price, OfModel | OfCableType | OfPart, nil, "The price of one."},
	Parts:       {"parts", PartList, OfModel | OfCableType, nil, "What is bought with each one, such as optics, by name, each with its `cost` and `quantity`. They add to its `cost`."},
	Quantity:    {"quantity", Number, OfPart, nil, "How many of the part each core or cable takes. 1 if not set."},
	Fibres:      {"fibres", Whole, OfCableType | OfSize, nil, "The fibres that a shared cable has, or that a cable of a type takes of one. For a type, 2 if not set."},

	DuctCost:            {"duct_cost", Price, duct, nil, "What it costs to use a link, or a switch's link to its parent, at all, such as its digging or its lease. It is paid once. 0 if not set."},
	DuctCostPerDistance: {"duct_cost_per_distance", Price, duct, nil, "Adds this much to `duct_cost` for each unit of the link's distance. 0 if not set."},
	FreeWays:            {"free_ways", Whole, duct, nil, "How many more cables a link, or a switch's link to its parent, has room for. It is checked, and not planned for, but for 0 under `avoid_full_links`. No limit if not set."},
	SpareFibres:         {"spare_fibres", Whole, duct | MayBeOwn, nil, "The fibres that lie unused in a link, or in a switch's link to its parent. It is read only with `shared_cables`. 0 if not set."},
	Label:               {"label", Text, duct | MayBeOwn, nil, "Your own text for a link, or for a switch's link to its parent, such as a duct's reference. It changes no plan."},

	Switches: {"switches", SwitchList, list, nil, "The switches: a map by name, or a list whose items have a name."},
	Links:    {"links", LinkList, list, nil, "Links without direction, in place of parents."},

	MaxCores:        {"max_cores", CoreCount, rule, nil, "At most this many cores, existing ones included. No limit if not set."},
	MinCores:        {"min_cores", CoreCount, rule, nil, "At least this many cores. 1 if not set."},
	CostPerDistance: {"cost_per_distance", Price, rule | OfCableType | OfSize, nil, "The price of one unit of distance. 1 if not set, or 0 with `shared_cables`."},
	Slack:           {"slack", Length, rule | Later, nil, "Each new cable and trunk is this much longer than its route, such as `20 m`: in its price, against `max_distance`, and in the bill and the order. 0 if not set."},
	CostTolerance:   {"cost_tolerance", Fraction, rule | Later, nil, "Accept a plan once it is proven within this part of its cost of the best: 0.01 is one percent. If not set, the plan is the optimum, ties settled."},
	MaxUpgradeCost:  {"max_upgrade_cost", Price, rule | Later, nil, "The budget: the most that all upgrades together may cost. No limit if not set."},
	Headroom:        {"headroom", Fraction, rule | Later, nil, "The part of its `ports` and of its `max_load` that a new or replaced core leaves free for growth: 0.2 is a fifth. An existing core may fill up. 0 if not set."},
	CoreModels:      {"core_models", ModelList, rule | Later, nil, "The models that a new core can be, by name, each with its `cost`, `ports`, `max_load` and `parts`."},
	CableTypes:      {"cable_types", CableTypeList, rule | Later, nil, "The types that a cable can be, by name, each with its `cost`, `cost_per_distance`, `max_distance`, `fibres` and `parts`."},
	TrunkTypes:      {"trunk_types", CableTypeList, rule | Later, nil, "The types that a trunk can be, in the shape of `cable_types`, which serves if this is not set."},
	SharedCables:    {"shared_cables", SizeList, rule | Later, nil, "The sizes of shared cable that are sold, by name, each with its `fibres` and its `cost_per_distance`. Each new cable and trunk is then some fibres of the shared cables on its route."},
	SpliceCost:      {"splice_cost", Price, rule | Later, nil, "With `shared_cables`, the price of splicing one fibre. 0 if not set."},
	ClosureCost:     {"closure_cost", Price, rule | Later, nil, "With `shared_cables`, the price of the closure at each point that has a splice. 0 if not set."},
	Defaults:        {"defaults", SwitchValues, rule, nil, "Values for the switch fields that a switch does not set. Those that a link has serve links too."},
	ExistingCores:   {"existing_cores", Names, rule, nil, "Switches that are cores already. They stay, and their upgrade is not charged."},
	ExistingCables:  {"existing_cables", CableList, rule | Later, nil, "The register of the cables and trunks that are there: a list of `{from, to, type, distance, port, route}`, of which the ends are required. With `existing_cores` it makes a built plan."},
	RequiredCores:   {"required_cores", Names, rule, nil, "Switches that must become cores. Their upgrade is charged."},
	ForbiddenCores:  {"forbidden_cores", Names, rule, nil, "Switches that must not be cores. A core of the built plan that is listed here is retired."},
	BuiltPlan:       {"built_plan", Plan, rule | Later, nil, "A plan that has been built: the text of `as_built`, or a map in the shape of the results. Its cores stay, and its cables cost nothing for as long as they are kept."},
	ReplaceCores:    {"replace_cores", Boolean, rule | Later, nil, "Lets a core that has a model in `built_plan` become a larger model, for that model's `cost` alone. Off if not set."},
	Gateways:        {"gateways", Names, rule, nil, "The roots of the network. Where it has separate parts, each needs one."},
	GatewayUplinks:  {"gateway_uplinks", UpToTwo, rule | Later, nil, "The trunks that join each core to the nearest gateways: 0 (if not set), 1 or 2. A core that is a gateway has none."},
	DiverseRoutes:   {"diverse_routes", Boolean, rule | Later, nil, "Keeps a switch's two cables apart, and a core's two trunks: they share no link and no other switch that the ducts let them avoid. Off if not set."},
	AvoidFullLinks:  {"avoid_full_links", Boolean, rule | Later, nil, "No new cable or trunk runs over a link with `free_ways: 0`. Kept ones stay there. Off if not set."},
	Loops: {
		"loops", Word, rule,
		[]string{LoopsError, LoopsKeep, LoopsShortestPath},
		"What to do about links that form a loop: `error` (if not set); `keep`, so that a cable takes the shortest way over all links; or `shortest_path`, to keep only each switch's shortest way to a gateway.",
	},
	DistanceUnit: {"distance_unit", Word, rule | Later, measure.Units(), "The unit of bare distances, of `cost_per_distance` and of the results: `m`, `km`, `cm`, `ft`, `in` or `mi`. If not set, that of the links."},
	RouteFactor:  {"route_factor", Number, rule | Later, nil, "A link with no distance gets this times the great-circle distance between its ends."},
	SnapDistance: {"snap_distance", Length, rule | Later, nil, "In a drawing, a line meets the switches and the ends of other lines that are this near, such as `5 m`, at no cost. 1 m if not set."},
	DropDistance: {"drop_distance", Length, rule | Later, nil, "In a drawing, a switch with no link is joined to the nearest line within this distance, such as `50 m`, by a straight link of its true length. So are lines that are apart. If not set, there are no such drops."},
	SwitchFilter: {"switch_filter", Filter, rule | Later, nil, "Keeps the switches whose own fields have one of these values, and none of those that start with `!`."},
	LinkFilter:   {"link_filter", Filter, rule | Later, nil, "Keeps the links whose own fields have one of these values, and none of those that start with `!`."},
	UnlistedSwitches: {
		"unlisted_switches", Word, rule | Later,
		[]string{UnlistedWarn, UnlistedError, UnlistedPassive},
		"Where some file lists switches, what a name that only links use is: a switch with a warning (`warn`), an `error`, or a manhole, with weight 0, that cannot be upgraded (`passive`). If not set, it is `warn` for several files, and a single file gets no warning.",
	},
	PassiveSwitches: {"passive_switches", Names, rule | Later, nil, "The manholes, splices and the like: they have weight 0 and cannot be upgraded, unless their own fields say otherwise. In a name, `*` stands for any text, as in `MH-*`."},
	Sheets:          {"sheets", SheetNames, rule | Later, nil, "Which sheets of a workbook, or files by their base names, hold `switches`, `links` and `existing_cables`. A workbook's other sheets are passed over."},
	FieldNames:      {"field_names", Renames, setting, nil, "What the topology calls a field, or `switches` or `links`, by coreplan's name for it. That may be a path, such as `custom_fields.price`, or alternatives, such as `Building|Manhole`, of which each file uses the first that it has. For `core_uplinks` it may be a column and the mark in it that means 2, such as `Critical=Y`."},
	IgnoreFields:    {"ignore_fields", Names, setting, nil, "Fields to pass over without a warning."},
	IgnoreWarnings:  {"ignore_warnings", Names, rule | Later, nil, "The codes of the warnings to pass over, such as `ignored-field`."},
	Strict:          {"strict", Boolean, rule | Later, nil, "Makes each warning an error, unless its code is in `ignore_warnings`. Off if not set."},
	Format:          {"format", Word, OfArguments, nil, "The format of the text: %s. Detected if not set."}, // the table of formats has its words
}

// Declaration is all that is declared about f.
func (f Field) Declaration() Declaration { return declarations[f] }

func (f Field) String() string { return declarations[f].Key }

// In lists the fields that have any of these scopes.
func In(scope Scope) (fields []Field) {
	for f := range Count {
		if f.Is(scope) {
			fields = append(fields, f)
		}
	}
	return fields
}

// Is reports whether f has any of these scopes.
func (f Field) Is(scope Scope) bool { return declarations[f].Scope&scope != 0 }

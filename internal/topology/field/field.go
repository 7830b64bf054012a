// Package field declares every key that has a meaning in a topology.
//
// A setting's flag, its Terraform argument, its line in the reference and its entry
// in the editor schema all follow from its declaration here.
package field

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
	Children
	From
	To

	Switches
	Links

	MaxCores
	MinCores
	CostPerDistance
	Defaults
	ExistingCores
	RequiredCores
	ForbiddenCores
	Gateways
	Loops
	FieldNames
	IgnoreFields
	Format

	// Count is the number of fields.
	Count
)

// The words of [Loops].
const (
	LoopsError        = "error"
	LoopsShortestPath = "shortest_path"
)

var declarations = [Count]Declaration{
	Name:        {"name", Text, OfSwitch, nil, "The switch's name, where it is an item of a list."},
	Parent:      {"parent", Text, OfSwitch | OfDefaults, nil, "The switch above this one. A gateway has none."},
	Distance:    {"distance", Number, value | OfLink, nil, "The length of a link, or of a switch's link to its parent."},
	UpgradeCost: {"upgrade_cost", Number, value, nil, "The price of making it a core."},
	Weight:      {"weight", Number, value, nil, "Multiplies its cabling cost. 0 marks a passive point. 1 if not set."},
	Upgradable:  {"upgradable", Boolean, value, nil, "`false`: never a new core."},
	MaxDistance: {"max_distance", Number, value, nil, "Its core is at most this far away."},
	Ports:       {"ports", Whole, value, nil, "As a core, it serves at most this many other switches."},
	Children:    {"children", SwitchList, OfSwitch, nil, "The switches under this one, in place of their parent."},
	From:        {"from", Text, OfLink, nil, "One end."},
	To:          {"to", Text, OfLink, nil, "The other end."},

	Switches: {"switches", SwitchList, list, nil, "The switches: a map by name, or a list whose items have a name."},
	Links:    {"links", LinkList, list, nil, "Links without direction, in place of parents."},

	MaxCores:        {"max_cores", CoreCount, rule, nil, "At most this many cores, existing ones included. No limit if not set."},
	MinCores:        {"min_cores", CoreCount, rule, nil, "At least this many cores. 1 if not set."},
	CostPerDistance: {"cost_per_distance", Number, rule, nil, "The price of one unit of distance. 1 if not set."},
	Defaults:        {"defaults", SwitchValues, rule, nil, "Values for the switch fields that a switch does not set. Its `distance` serves links too."},
	ExistingCores:   {"existing_cores", Names, rule, nil, "Switches that are cores already. They stay, and their upgrade is not charged."},
	RequiredCores:   {"required_cores", Names, rule, nil, "Switches that must become cores. Their upgrade is charged."},
	ForbiddenCores:  {"forbidden_cores", Names, rule, nil, "Switches that must not be cores."},
	Gateways:        {"gateways", Names, rule, nil, "The roots of the network. Several make separate sites under one budget."},
	Loops: {
		"loops", Word, rule,
		[]string{LoopsError, LoopsShortestPath},
		"What to do about links that form a loop: `error` (if not set), or `shortest_path` to keep each switch's shortest way to a gateway.",
	},
	FieldNames:   {"field_names", Renames, setting, nil, "What the topology calls a field, or `switches` or `links`, by coreplan's name for it."},
	IgnoreFields: {"ignore_fields", Names, setting, nil, "Fields to pass over without a warning."},
	Format:       {"format", Word, OfArguments, nil, "The format of the text: %s. Detected if not set."}, // the table of formats has its words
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

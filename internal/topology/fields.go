package topology

// field is a key that has a meaning somewhere in a document.
type field uint8

const (
	fieldName field = iota
	fieldParent
	fieldDistance
	fieldUpgradeCost
	fieldWeight
	fieldUpgradable
	fieldMaxDistance
	fieldPorts
	fieldChildren

	fieldFrom
	fieldTo

	fieldSwitches
	fieldLinks

	fieldMaxCores
	fieldMinCores
	fieldCostPerDistance
	fieldDefaults
	fieldExistingCores
	fieldRequiredCores
	fieldForbiddenCores
	fieldGateways
	fieldLoops
	fieldFieldNames
	fieldIgnoreFields
	fieldFormat

	fieldCount
)

var fieldKeys = [fieldCount]string{
	"name", "parent", "distance", "upgrade_cost", "weight", "upgradable", "max_distance", "ports", "children",
	"from", "to",
	"switches", "links",
	"max_cores", "min_cores", "cost_per_distance", "defaults", "existing_cores", "required_cores",
	"forbidden_cores", "gateways", "loops", "field_names", "ignore_fields", "format",
}

func (f field) String() string { return fieldKeys[f] }

// The fields that each kind of map may have.
var (
	switchFields    = fieldRange(fieldName, fieldChildren)
	defaultFields   = fieldRange(fieldParent, fieldPorts)
	linkFields      = []field{fieldFrom, fieldTo, fieldDistance}
	documentFields  = fieldRange(fieldSwitches, fieldIgnoreFields)
	argumentFields  = fieldRange(fieldMaxCores, fieldFormat)
	renamableFields = fieldRange(fieldName, fieldLinks)
)

// valueFields are the fields of a switch that do not name it or place it in the tree.
var valueFields = fieldRange(fieldDistance, fieldPorts)

func fieldRange(first, last field) []field {
	var fields []field
	for f := first; f <= last; f++ {
		fields = append(fields, f)
	}
	return fields
}

// SettingKind is the shape of a setting's value.
type SettingKind uint8

// The shapes of a setting.
const (
	NumberSetting SettingKind = iota
	WordSetting
	NamesSetting   // a list of names
	RenamesSetting // a map from names to names
	FieldsSetting  // a map of switch fields
)

// Setting describes a setting, for the Terraform argument and the flag of that name.
type Setting struct {
	Name        string
	Kind        SettingKind
	Description string // in Markdown
}

// Words lists the values that a [WordSetting] may have.
func (s Setting) Words() []string { return settingWords[s.Name] }

const loopsShortestPath = "shortest_path"

var settingWords = map[string][]string{
	fieldLoops.String():  {"error", loopsShortestPath},
	fieldFormat.String(): {string(YAML), string(CSV), string(Containerlab), string(Numeric)},
}

// Settings lists every setting.
func Settings() []Setting {
	return []Setting{
		{fieldMaxCores.String(), NumberSetting, "At most this many cores, existing ones included. No limit if not set."},
		{fieldMinCores.String(), NumberSetting, "At least this many cores. 1 if not set."},
		{fieldCostPerDistance.String(), NumberSetting, "The price of one unit of distance. 1 if not set."},
		{fieldDefaults.String(), FieldsSetting, "Values for the switch fields that a switch does not set. Its `distance` serves links too."},
		{fieldExistingCores.String(), NamesSetting, "Switches that are cores already. They stay, and their upgrade is not charged."},
		{fieldRequiredCores.String(), NamesSetting, "Switches that must become cores. Their upgrade is charged."},
		{fieldForbiddenCores.String(), NamesSetting, "Switches that must not be cores."},
		{fieldGateways.String(), NamesSetting, "The roots of the network. Several make separate sites under one budget."},
		{fieldLoops.String(), WordSetting, "What to do about links that form a loop: `error` (if not set), or `shortest_path` to keep each switch's shortest way to a gateway."},
		{fieldFieldNames.String(), RenamesSetting, "What the topology calls a field, or `switches` or `links`, by coreplan's name for it."},
		{fieldIgnoreFields.String(), NamesSetting, "Fields to pass over without a warning."},
		{fieldFormat.String(), WordSetting, "The format of the text: `yaml` (JSON too), `csv`, `containerlab` or `numeric`. Detected if not set."},
	}
}

package field

// Declaration says what a field is called, what it holds and where it may stand.
type Declaration struct {
	Key         string
	Shape       Shape
	Scope       Scope
	Words       []string // that a Word may be
	Description string   // in Markdown
}

// Shape is the kind of value that a field holds.
type Shape uint8

// The shapes.
const (
	Text Shape = iota
	Number
	Whole
	CoreCount // a whole number from 1
	Boolean
	Word
	Names        // a list of names
	Renames      // a map from fields to names
	SwitchValues // a map of the fields of a switch
	SwitchList
	LinkList
)

// Scope is a set of the kinds of map that may hold a field, and of the groups that it is in.
type Scope uint16

// The scopes.
const (
	OfSwitch Scope = 1 << iota
	OfDefaults
	OfLink
	OfDocument
	OfArguments

	AmongLists  // switches and links
	AmongValues // what a switch has, beside its name and its place in the network
	AmongRules  // the settings that bear on the plan, not on how the text is read

	// Renamable are the fields that field_names may map.
	Renamable = OfSwitch | OfLink | AmongLists

	list    = AmongLists | OfDocument
	value   = AmongValues | OfSwitch | OfDefaults
	setting = OfDocument | OfArguments
	rule    = AmongRules | setting
)

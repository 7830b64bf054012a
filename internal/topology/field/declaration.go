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
	Length // a number, which may have a unit
	Price  // a number, which may have a currency
	Degrees
	Fraction // a number below 1
	Whole
	CoreCount // a whole number from 1
	OneOrTwo
	UpToTwo // 0, 1 or 2
	Boolean
	Word
	Names        // a list of names
	Renames      // a map from fields to names
	Filter       // a map from the topology's own fields to lists of values
	SheetNames   // a map from the lists to the names of the sheets that hold them
	SwitchValues // a map of the fields of a switch
	SwitchList
	LinkList
	CableList
	Way // a list of names, or a text with > between them
	ModelList
	CableTypeList
	PartList
	SizeList
	Plan // the results of an earlier plan
)

// Scope is a set of the kinds of map that may hold a field, and of the groups that it is in.
type Scope uint32

// The scopes.
const (
	OfSwitch Scope = 1 << iota
	OfDefaults
	OfLink
	OfCable
	OfModel
	OfCableType
	OfPart
	OfSize
	OfDocument
	OfArguments

	AmongLists  // switches and links
	AmongValues // what a switch has, beside its name and its place in the network
	AmongDucts  // what a link has, beside its ends and its distance
	AmongRules  // the settings that bear on the plan or on whether it is accepted, not on how the text is read

	// Later marks a name that a topology of the first release could hold as its own data.
	// A near miss of it, or the name out of place, is a warning and not an error.
	Later

	// MayBeOwn marks a name that many files have for data of their own, in any form. Unless it is read, nothing about it is an error.
	MayBeOwn

	// Renamable are the fields that field_names may map.
	Renamable = OfSwitch | OfLink | OfCable | AmongLists

	list    = AmongLists | OfDocument
	value   = AmongValues | OfSwitch | OfDefaults
	duct    = AmongDucts | value | OfLink | Later
	setting = OfDocument | OfArguments
	rule    = AmongRules | setting
)

// Package record holds a topology as every format gives it: switches, links and
// settings, sorted by field, with their values still the text that was typed.
package record

import (
	"sort"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// MaxSwitches is the most switches in a topology.
const MaxSwitches = document.MaxItems

// Records is one topology.
type Records struct {
	Switches []Switch // sorted by name; it has those that only links name
	Links    []Link
	Nameless []Fields         // of the switches that have no name, for their other errors
	Settings spelling.Entries // with the arguments laid over the document's
	Defaults Fields

	Format   string
	Notation Notation
	Rooted   bool // the first switch is the root, unless gateways names others

	Naming spelling.Naming
	Usage  spelling.Usage

	Partial      bool // some switches or links could not be read, so no name can be called undefined
	LinksInDoubt bool // some link is missing or wrong, so the shape of the network says nothing

	index map[string]int32 // into Switches; nil if a format has no use for it
}

// Switch is a switch and its own fields.
type Switch struct {
	Name   string
	At     document.Place
	Fields Fields
}

// Link is a link between two of the switches.
type Link struct {
	From, To int32
	At       document.Place
	Distance *Value
}

// Notation is how a format writes numbers.
type Notation uint8

// The notations.
const (
	Typed       Notation = iota // with either decimal mark, and commas or spaces between thousands
	Spreadsheet                 // a point may separate thousands too
	Regional                    // and nothing speaks against that: no commas separate the columns
	Plain                       // digits and a decimal point
)

// Find returns the index of the switch with a name.
func (r *Records) Find(name string) (int32, bool) {
	if r.index != nil {
		v, ok := r.index[name]
		return v, ok
	}
	v, ok := sort.Find(len(r.Switches), func(i int) int { return strings.Compare(name, r.Switches[i].Name) })
	return int32(v), ok
}

// Names yields the names of the switches.
func (r *Records) Names(yield func(string) bool) {
	for i := range r.Switches {
		if !yield(r.Switches[i].Name) {
			return
		}
	}
}

// ValueOf is a switch's own value for a field, or else the default.
func (r *Records) ValueOf(v int, f field.Field) *Value {
	if own := r.Switches[v].Fields.Get(f); own != nil {
		return own
	}
	return r.Defaults.Get(f)
}

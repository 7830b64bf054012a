// Package record holds a topology as every format gives it: switches, links and
// settings, sorted by field, with their values still the text that was typed.
package record

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// MaxSwitches is the most switches in a topology.
const MaxSwitches = document.MaxItems

// Records is one topology.
type Records struct {
	Switches []Switch // sorted by name; it has those that only links name
	Links    []Link
	Cables   []Cable          // the rows of existing_cables
	Drawing  Drawing          // empty once it is traced
	Nameless []Fields         // of the switches that have no name, for their other errors
	Settings spelling.Entries // with the arguments laid over the document's
	Defaults Fields

	Aliases map[string]string // the name of a switch, by the other name that an export or a built plan has for it

	Format    string                        // empty if there are several
	Notations map[*document.Origin]Notation // of the texts that are not Typed
	Rooted    bool                          // the first switch is the root, unless gateways names others

	LeftOut  []string // what was, and why, in words
	Traced   []string // how drawn lines became links, in sentences
	Gaps     []Gap    // between the parts of a drawing, the widest last
	Sieves   Sieves
	Circuits []CircuitEnd // which are no links, but may be why the network is in parts

	GapAdvice document.Phrase // how to close the gaps

	Naming spelling.Naming
	Usage  spelling.Usage

	HadStrays    bool // some lines were left out, since they led to no switch
	SharesNames  bool // some drawn points have one name
	Partial      bool // some switches or links could not be read, so no name can be called undefined
	LinksInDoubt bool // some link is missing or wrong, so the shape of the network says nothing

	index map[string]int32 // into Switches; nil if a format has no use for it
}

// Switch is a switch and its own fields.
type Switch struct {
	Name   string
	At     document.Place
	Fields Fields // where several files give a field, it has each one's value

	Listed   bool // it is more than the end of a link
	Optional bool // it is left out if no link ends there
	Junction bool // it is only where drawn lines end
	State    State
	Match    Match
	Drawn    *AsDrawn // or nil
}

// Doubt keeps a switch that has no fields from being told what it lacks.
func (s *Switch) Doubt() { s.Fields = fieldsInDoubt }

// State is what an inventory says of a device, where that bears on upgrading it.
type State uint8

// The states, each graver than the last.
const (
	Working State = iota
	Offline
	Retiring
)

// Link is a link between two of the switches.
type Link struct {
	From, To int32
	At       document.Place
	Distance *Value
	Duct     Fields  // its prices, its room and its label
	Course   *Course // nil if it has no geometry
	Drawn    bool    // it is from a drawing
	Planned  bool    // it is not there yet
}

// CircuitEnd is where a provider's circuit is cabled to a switch.
type CircuitEnd struct{ Circuit, Switch string }

// Notation is how a format writes numbers.
type Notation uint8

// The notations.
const (
	Typed       Notation = iota // with either decimal mark, and commas or spaces between thousands
	Spreadsheet                 // a point may separate thousands too
	Regional                    // and nothing speaks against that: no commas separate the columns
	Plain                       // digits and a decimal point
)

// Find returns the index of the switch with a name or an alias.
func (r *Records) Find(name string) (int32, bool) {
	name = r.ownName(name)
	if r.index != nil {
		v, ok := r.index[name]
		return v, ok
	}
	v, ok := sort.Find(len(r.Switches), func(i int) int { return strings.Compare(name, r.Switches[i].Name) })
	return int32(v), ok
}

func (r *Records) ownName(name string) string { return cmp.Or(r.Aliases[name], name) }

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

// LeaveOut warns that some things are left out, and keeps that for the summary. Any remedies are sentences.
func (r *Records) LeaveOut(code warning.Code, at document.Place, what string, report *document.Report, remedies ...document.Phrase) {
	r.LeftOut = append(r.LeftOut, what)
	message := document.Say("left out: %s.", what)
	for _, remedy := range remedies {
		message = document.Say("%s %s", message, remedy)
	}
	report.Warnf(code, at, "%s", message)
}

// Keep removes the switches that are not kept, and their links. It returns the number of those links.
func (r *Records) Keep(kept func(v int) bool) (links int) {
	moved := make([]int32, len(r.Switches))
	switches := make([]Switch, 0, len(r.Switches))
	for v, s := range r.Switches {
		moved[v] = -1
		if kept(v) {
			moved[v] = int32(len(switches))
			switches = append(switches, s)
		}
	}
	links = len(r.Links)
	r.Switches = switches
	r.index = nil
	r.Links = slices.DeleteFunc(slices.Clone(r.Links), func(k Link) bool { return moved[k.From] < 0 || moved[k.To] < 0 })
	r.renumber(moved)
	return links - len(r.Links)
}

// Linked says of each switch whether a link names it.
func (r *Records) Linked() []bool {
	named := make([]bool, len(r.Switches))
	for _, k := range r.Links {
		named[k.From], named[k.To] = true, true
	}
	return named
}

// DropLoneJunctions removes the junctions whose links have all gone.
func (r *Records) DropLoneJunctions() {
	isLinked := r.Linked()
	r.Keep(func(v int) bool { return isLinked[v] || !r.Switches[v].Junction })
}

func (r *Records) renumber(moved []int32) {
	for i := range r.Links {
		k := &r.Links[i]
		k.From, k.To = moved[k.From], moved[k.To]
	}
}

func (r *Records) sortByName() {
	type key struct {
		name  string
		index int
	}
	keys := make([]key, len(r.Switches))
	for i := range keys {
		keys[i] = key{r.Switches[i].Name, i}
	}
	slices.SortFunc(keys, func(a, b key) int { return strings.Compare(a.name, b.name) })
	sorted := make([]Switch, len(keys))
	moved := make([]int32, len(keys))
	for i, k := range keys {
		sorted[i] = r.Switches[k.index]
		r.index[k.name] = int32(i)
		moved[k.index] = int32(i)
	}
	r.Switches = sorted
	r.renumber(moved)
}

// Values yields the values of all switches and links.
func (r *Records) Values(yield func(*Value) bool) {
	for i := range r.Switches {
		for j := range r.Switches[i].Fields {
			if !yield(&r.Switches[i].Fields[j]) {
				return
			}
		}
	}
	for i := range r.Links {
		if r.Links[i].Distance != nil && !yield(r.Links[i].Distance) {
			return
		}
		for j := range r.Links[i].Duct {
			if !yield(&r.Links[i].Duct[j]) {
				return
			}
		}
	}
}

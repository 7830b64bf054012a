package topology

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

// Built is what a network has from an earlier plan. Its cores have the role [Existing].
type Built struct {
	Cores   map[int32]BuiltCore // those that have a model
	Retired []int32             // the cores that are forbidden now, ascending
	Cables  []BuiltCable        // sorted by switch, and then by core
	Lost    []NamedCable        // those that no plan can keep, such as with an end that has left the network

	// Ports has the port of each cable that has a number, lost ones too.
	Ports map[NamedCable]BuiltPort

	// A trunk is a cable whose switch is its core, and whose core is its gateway. Two may have the same ends.
	Trunks     []BuiltCable // sorted as the cables are
	LostTrunks []NamedCable

	Departed []DepartedLink // sorted
}

// DepartedLink has been paid for, and is no link of the network. Its ends may have left too.
type DepartedLink struct {
	From, To string
	Distance decimal.Decimal
}

// BuiltPort is where a cable ends at its core. No two at a core have the same number.
type BuiltPort struct {
	Number int // from 1
	At     document.Place
}

// BuiltCore is a core that was built as some model. The Ports and the MaxLoad of its switch are within that model's.
type BuiltCore struct {
	Model      string
	OwnPorts   int             // the limit that its switch puts on any model, or NoLimit
	OwnMaxLoad decimal.Decimal // the same, or decimal.Infinite
}

// BuiltCable runs from a switch to a core.
type BuiltCable struct {
	Switch, Core int32
	Type         string          // may be empty
	Distance     decimal.Decimal // as it was laid; decimal.Infinite if that is not known
	At           document.Place

	Route Route // from Switch to Core; it has no switches if it is the shortest way
}

// Route is the switches on a way, both ends included, and the links between them.
type Route struct{ Switches, Links []int32 }

// NamedCable is a cable by the names of its ends.
type NamedCable struct{ Switch, Core string }

// routes lists those of the cables and the trunks. b may be nil.
func (b *Built) routes() (routes []Route) {
	if b == nil {
		return nil
	}
	for _, cable := range slices.Concat(b.Cables, b.Trunks) {
		routes = append(routes, cable.Route)
	}
	return routes
}

// Find returns the index of a cable, if it is built.
func (b *Built) Find(v, core int32) (int, bool) {
	return slices.BinarySearchFunc(b.Cables, BuiltCable{Switch: v, Core: core}, CompareCables)
}

// CompareCables is the order of [Built.Cables].
func CompareCables(a, b BuiltCable) int {
	return cmp.Or(cmp.Compare(a.Switch, b.Switch), cmp.Compare(a.Core, b.Core))
}

// ModelOf is the model that a core was built as, or empty. b may be nil.
func (b *Built) ModelOf(v int) string {
	if b == nil {
		return ""
	}
	return b.Cores[int32(v)].Model
}

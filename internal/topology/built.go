package topology

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

// Built is what a network has from an earlier plan. Its cores have the role [Existing].
type Built struct {
	Models map[int32]string // by core
	Cables []BuiltCable     // sorted by switch, and then by core
	Lost   []NamedCable     // those that no plan can keep, such as with an end that has left the network
}

// BuiltCable runs from a switch to a core.
type BuiltCable struct {
	Switch, Core int32
	Type         string          // may be empty
	Distance     decimal.Decimal // as it was laid; decimal.Infinite if that is not known
	At           document.Place
}

// NamedCable is a cable by the names of its ends.
type NamedCable struct{ Switch, Core string }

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
	return b.Models[int32(v)]
}

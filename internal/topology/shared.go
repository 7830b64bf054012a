package topology

import "terraform-provider-coreplan/internal/decimal"

// Shared is the rule that each new cable and trunk is some fibres of the shared cables in the links of its route.
type Shared struct {
	Sizes                   []Size // sorted by name
	SpliceCost, ClosureCost decimal.Decimal

	// The plan is chosen on an estimate, which is a straight line through the prices of the sizes.
	// Both are by distance: Base for a link that needs a new shared cable, and Slope for each fibre in it.
	Base, Slope decimal.Decimal

	Fewest int // the fibres of the cable type that has the fewest
}

// Size is a shared cable as it is sold.
type Size struct {
	Name            string
	Fibres          int
	CostPerDistance decimal.Decimal
}

// UsualFibres is those of a type that does not say.
const UsualFibres = 2

// spares reports whether a duct has the spare fibres for some cable. s may be nil.
func (s *Shared) spares(duct *Duct) bool { return s != nil && duct.SpareFibres >= s.Fewest }

// IsFull reports whether a duct has no free way, and no fibres to spare either. shared may be nil.
func (d *Duct) IsFull(shared *Shared) bool { return d.FreeWays == 0 && !shared.spares(d) }

// BaseOf is what the estimate adds to the price of a duct, by distance. s may be nil.
func (s *Shared) BaseOf(duct *Duct) decimal.Decimal {
	if s == nil || s.spares(duct) {
		return decimal.Decimal{}
	}
	return s.Base
}

// EstimateOf is the price of a link when the plan is chosen.
func (n *Network) EstimateOf(k Link) decimal.Decimal {
	if base := n.Shared.BaseOf(k.Duct); !base.IsZero() {
		return k.Price().Add(base.Mul(k.Distance))
	}
	return k.Price()
}

package bound

// Cut is an inequality that the plans of a node satisfy:
//
//	the arcs from Switches to Sites + the terms of the options that are open <= RHS
//
// A cut is never changed once made.
type Cut struct {
	Switches []int32
	Sites    []int32
	Terms    []Term
	RHS      int64

	// IsOutflow replaces the first sum by minus the arcs from Switches to the sites that are not in Sites.
	IsOutflow bool

	// Weights is, by switch, the coefficient of each of its arcs. If it is nil, that is 1.
	Weights []int32

	// Unit is about what one core more or less does to the left side. The cut is dualized after division by it.
	Unit int64

	// Coupling is how far the demand multipliers of Switches have to follow a rise of 1 in the
	// cut's multiplier per unit, for the same sites to stay open. It is times One.
	Coupling int64

	// StepScale is that of its multiplier, in percent of those of Switches.
	StepScale int32

	// Key tells the cut from others. If two share one, the second is not used.
	Key uint64
}

// Term is the coefficient of an option in a cut.
type Term struct{ Option, Coefficient int32 }

// Row is a cut that is dualized.
type Row struct {
	*Cut
	Multiplier int64
	Violation  int32 // by the fractional solution, in units times One
}

// WeightOf is the coefficient of an arc from a switch, its sign aside.
func (c *Cut) WeightOf(v int32) int64 {
	if c.Weights == nil {
		return 1
	}
	return int64(c.Weights[v])
}

// bytes is about the memory that a cut takes.
func (c *Cut) bytes() int { return 120 + 4*len(c.Switches) + 8*len(c.Terms) }

// KeyOf is a hash of some numbers, in their order.
func KeyOf(numbers []int32) (key uint64) {
	for _, number := range numbers {
		key = (key ^ uint64(number+1)) * 0x9e3779b97f4a7c15
		key ^= key >> 29
	}
	return key
}

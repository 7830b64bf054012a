package bound

// Cut is a limit that every plan keeps to, and that a blend of choices may pass:
//
//	the cables from Switches to Sites + the weights of the options that are taken <= Limit
//
// A cut is never changed once made.
type Cut struct {
	Switches []int32
	Sites    []int32
	Weights  []Weight
	Limit    int64

	// Leaving counts the cables from Switches to all other sites in place of those, each below 0.
	Leaving bool

	// Amounts is, by switch, what each of its cables counts for. If it is nil, that is 1.
	Amounts []int32

	// Unit is about what one core more or less does to the sum. Prices and excesses are for so much of it.
	Unit int64

	// Follow is how far the rewards of Switches have to follow a rise of 1 in the charge, for the same sites to be chosen. It is times One.
	Follow int64

	// Pace is how fast its price moves, in percent of the pace of the rewards of Switches.
	Pace int32

	// Lasting keeps the cut on its nodes while it has no price.
	Lasting bool

	// Key tells the cut from others. If two share one, the second is not used.
	Key uint64
}

// AmountOf is what a cable from a switch counts for, its sign aside.
func (c *Cut) AmountOf(v int32) int64 {
	if c.Amounts == nil {
		return 1
	}
	return int64(c.Amounts[v])
}

// bytes is about the memory that a cut takes.
func (c *Cut) bytes() int { return 120 + 4*len(c.Switches) + 8*len(c.Weights) }

// KeyOf is a hash of some numbers, in their order.
func KeyOf(numbers []int32) (key uint64) {
	for _, number := range numbers {
		key = (key ^ uint64(number+1)) * 0x9e3779b97f4a7c15
		key ^= key >> 29
	}
	return key
}

// Weight is what an option adds to the sum of a cut.
type Weight struct {
	Option int32
	Amount int32
}

// PricedCut is a cut, and the price for each unit by which a choice passes it.
type PricedCut struct {
	*Cut
	Price  int64
	Excess int32 // by how many units the shares pass it, times One
}

// CableShare is how often the ascent gave a switch a cable to a site, times One.
type CableShare struct {
	Switch, Site int32
	Share        int32
}

package problem

// Loading is the rule that a core's own load, plus that of each switch with a cable to it, is at most its model's MaxLoad.
// The zero value has no such rule, and no MaxLoad is read then.
type Loading struct {
	// Loads is by switch, and 0 for a passive point. Twice their sum is at most [MaxTotal].
	// Each model of a switch that may be a core carries at least that switch's own.
	Loads []int64

	// MaxLoads is, by switch, the MaxLoad of its own model, where it has no others. It may be [Unlimited].
	MaxLoads []int64
}

// HasLoads reports whether cores are limited in what they carry.
func (l *Loading) HasLoads() bool { return l.Loads != nil }

// LoadOf is a switch's load, or 0 if there is no such rule.
func (l *Loading) LoadOf(v int32) int64 {
	if !l.HasLoads() {
		return 0
	}
	return l.Loads[v]
}

// MeanLoad is the mean of the loads above 0, rounded down, and how many those are.
func (l *Loading) MeanLoad() (mean, count int64) {
	var sum int64
	for _, load := range l.Loads {
		sum += load
		count += min(load, 1)
	}
	return sum / max(count, 1), count
}

// RoomOf is the load that a core can take from other switches.
func (p *Problem) RoomOf(core Core) int64 {
	if !p.HasLoads() {
		return Unlimited
	}
	return p.ModelOf(core).MaxLoad - p.Loads[core.Switch]
}

package problem

import (
	"errors"
	"fmt"
)

var (
	// ErrMalformed is a problem that breaks the rules of [Problem] or [Switch].
	ErrMalformed = errors.New("malformed problem")

	// ErrOverflow is a problem whose totals could pass [MaxTotal].
	ErrOverflow = errors.New("totals could overflow")
)

// UnprovenError is a search that met a limit on work or memory.
type UnprovenError struct {
	Limit error // of package work

	// If a plan was found, its cost and the bound on all others. For a curve, they are those of the widest gap.
	Found            bool
	Cost, LowerBound int64
	Cores            []Core    // of that plan; may be nil
	Early            *Shortcut // may be nil

	Unsettled int // for a curve, the highest count that was not settled; else 0
}

// Shortcut is a round tolerance that a search met early.
type Shortcut struct {
	Tolerance int64
	Percent   int // of all its work, rounded up
}

func (e *UnprovenError) Error() string { return "no plan could be proven: " + e.Limit.Error() }

func (e *UnprovenError) Unwrap() error { return e.Limit }

// UnexplainedError is a plan whose alternatives met a limit on work or memory, after so many of them.
type UnexplainedError struct {
	Limit     error
	Done, All int
}

func (e *UnexplainedError) Error() string {
	return "not all alternatives could be proven: " + e.Limit.Error()
}

func (e *UnexplainedError) Unwrap() error { return e.Limit }

// Obstacle is the reason why no plan exists.
type Obstacle uint8

// The obstacles, each with the fields of [InfeasibleError] that describe it.
const (
	TooManyRequired  Obstacle = iota + 1 // Count required cores, Fewest
	TooManySites                         // Count sites, Fewest
	TooFewCandidates                     // Count switches that may be cores
	OutOfReach                           // Stranded
	ReachNeedsMore                       // Fewest
	PortsNeedMore                        // Count cables to lay, Ports, Fewest
	RulesNeedMore                        // Fewest, for reach, ports, loads and second cables together
	TooDear                              // Cheapest
	NoTrunk                              // Untrunked
	TooHeavy                             // Heavy
	LoadsNeedMore                        // Load, MaxLoad, Fewest
)

// InfeasibleError says why no plan meets the rules.
type InfeasibleError struct {
	Obstacle Obstacle
	Count    int
	Ports    int
	Stranded []Stranded
	Heavy    []Heavy

	// Load is what the cores would have to carry, backups and their own included, and MaxLoad the most that they can.
	// Both are for the best cores that the count allows, in the parts of the network that fall short.
	Load, MaxLoad int64

	// Untrunked is the switches that may be cores but for a trunk that no type spans. With NoTrunk they are required, and so
	// no plan exists. With any other obstacle they have been left out, and may be to blame.
	Untrunked []Untrunked

	Fewest   int   // no plan has fewer cores; 0 if no number of cores would do
	Cheapest int64 // no plan's cores cost less
	IsBound  bool  // it is not proven that so many cores, or so much money, would do
}

// Stranded is a switch that cannot have its cables to allowed cores.
type Stranded struct {
	Switch   int
	Second   bool // it can have one, but needs two
	Nearest  int  // the nearest allowed core that is too far, or None if its site has none
	Distance int64

	// Diversity says why it has no two diverse cables, though it has two cores within reach. For PairTooLong, Nearest and Distance
	// are those of the longer cable of some pair: the one for which that is shortest.
	Diversity DiversityFault
}

// Heavy is a switch that cannot be a core, and has enough allowed cores within reach, but too few with room for its load.
type Heavy struct {
	Switch int
	Second bool  // one core has room, but it needs two
	Site   int   // of the others within reach, the one with the most room
	Room   int64 // what that can take beside its own load
}

// DiversityFault is the reason why a switch's two cables cannot be kept apart.
type DiversityFault uint8

// The reasons. The zero value is none.
const (
	NoDiversePair DiversityFault = iota + 1 // no two allowed cores have diverse routes
	PairTooLong                             // some have, but one of the two cables would be out of reach
	KeptInTheWay                            // its built cable to Nearest cannot be laid anew, and leaves no diverse route within reach
)

// Untrunked is a switch that cannot be a core, and the trunk that is too long.
type Untrunked struct {
	Switch, Gateway int
	Distance        int64
}

func (e *InfeasibleError) Error() string {
	return fmt.Sprintf("no plan meets the rules (obstacle %d)", e.Obstacle)
}

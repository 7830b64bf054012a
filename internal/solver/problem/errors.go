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

	// ErrUnproven is a problem whose port limits bind beside unequal weights
	// or limited reach, and for which no plan could be proven optimal.
	ErrUnproven = errors.New("no plan could be proven optimal")
)

// Obstacle is the reason why no plan exists.
type Obstacle uint8

// The obstacles, each with the fields of [InfeasibleError] that describe it.
const (
	TooManyRequired  Obstacle = iota + 1 // Count required cores
	TooManySites                         // Count sites, Fewest
	TooFewCandidates                     // Count switches that may be cores
	OutOfReach                           // Stranded
	ReachNeedsMore                       // Fewest
	PortsNeedMore                        // Count switches to serve, Ports, Fewest
	PortsWithinReach                     // ports and reach can each be met, but not both
)

// InfeasibleError says why no plan meets the rules.
type InfeasibleError struct {
	Obstacle Obstacle
	Count    int
	Ports    int
	Fewest   int // no plan has fewer cores; 0 if no number of cores would do
	Stranded []Stranded
}

// Stranded is a switch with no allowed core within its reach.
type Stranded struct {
	Switch   int
	Nearest  int // the nearest allowed core, or None if its site has none
	Distance int64
}

func (e *InfeasibleError) Error() string {
	return fmt.Sprintf("no plan meets the rules (obstacle %d)", e.Obstacle)
}

package solver_test

import (
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/presolve"
	"terraform-provider-coreplan/internal/solver/problem"
)

// drawShrinkable draws a network with junctions, with or without prices and full links, and reports whether presolve changes it.
func drawShrinkable(t *rapid.T, mostSwitches int) (problem.Problem, bool) {
	p := netgen.DrawPriced(t, mostSwitches)
	netgen.AddJunctions(t, &p)
	if rapid.Bool().Draw(t, "free links") {
		p.Prices = nil
	}
	if rapid.Bool().Draw(t, "full links") {
		p = netgen.WithFullLinks(t, p)
	}
	return p, !p.IsForest() && presolve.Shrink(p) != nil
}

func TestAShrunkNetworkMatchesBruteForce(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		if p, shrinks := drawShrinkable(t, 9); shrinks {
			matchPriced(t, p, seen)
		}
	})
	seen.Require(t, "no plan", "a paid link", "a new path", "a kept trunk")
}

func TestAShrunkNetworkHasTheSameAlternatives(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		if p, shrinks := drawShrinkable(t, 8); shrinks && !p.HasDiverse() && !reference.ForcesLongerPair(p) {
			matchAlternatives(t, p)
		}
	})
}

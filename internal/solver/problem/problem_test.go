package problem_test

import (
	"errors"
	"math"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
)

func TestCheckRangesRefusesEachNumberOutOfItsRange(t *testing.T) {
	t.Parallel()
	if p, _ := tight(); p.CheckRanges() != nil {
		t.Fatal(p.CheckRanges())
	}
	for name, spoil := range map[string]func(*problem.Problem){
		"no switches":         func(p *problem.Problem) { p.Switches = nil },
		"no cores":            func(p *problem.Problem) { p.MinCores = 0 },
		"crossed counts":      func(p *problem.Problem) { p.MaxCores = 1 },
		"a negative slack":    func(p *problem.Problem) { p.CableSlack = -1 },
		"a negative weight":   func(p *problem.Problem) { p.Switches[1].Weight = -1 },
		"an unknown parent":   func(p *problem.Problem) { p.Switches[1].Parent = 5 },
		"an unknown role":     func(p *problem.Problem) { p.Switches[1].Role = problem.Forbidden + 1 },
		"a wide hash":         func(p *problem.Problem) { p.Switches[1].Hash = 1 << problem.HashBits },
		"a price by switch":   func(p *problem.Problem) { p.Prices = make([]int64, 5) },
		"a negative price":    func(p *problem.Problem) { p.Prices = []int64{3: -1} },
		"a loop to nowhere":   func(p *problem.Problem) { p.Loops = []problem.Link{{To: 5}} },
		"a negative distance": func(p *problem.Problem) { p.Loops = []problem.Link{{To: 1, Distance: -1}} },
	} {
		p, _ := tight()
		spoil(&p)
		if err := p.CheckRanges(); !errors.Is(err, problem.ErrMalformed) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestPlansGoByCostThenCountThenHash(t *testing.T) {
	t.Parallel()
	p := problem.Problem{Switches: []problem.Switch{{Hash: 9}, {Hash: 1}, {Hash: 3}, {Hash: 2}}}
	ascending := []problem.Plan{
		{Cost: 1, Cores: problem.CoresAt([]int{0, 1, 2})},
		{Cost: 2, Cores: problem.CoresAt([]int{0})},
		{Cost: 2, Cores: problem.CoresAt([]int{1, 2})},
		{Cost: 2, Cores: problem.CoresAt([]int{2, 3})},
	}
	for i, a := range ascending {
		for j, b := range ascending {
			if got := p.Precedes(a, b); got != (i < j) {
				t.Errorf("plan %d precedes plan %d: %t", i, j, got)
			}
		}
	}
}

func TestArithmeticStopsShortOfOverflow(t *testing.T) {
	t.Parallel()
	const most = problem.MaxTotal
	for name, c := range map[string]struct{ got, want int64 }{
		"the greatest sum":       {problem.CappedSum(most-1, 1), most},
		"a sum past int64":       {problem.CappedSum(math.MaxInt64, math.MaxInt64), most + 1},
		"the greatest product":   {problem.CappedProduct(most/2, 2), most},
		"a product past the cap": {problem.CappedProduct(most, 2), most + 1},
		"a product that wraps":   {problem.CappedProduct(1<<32, 1<<32), most + 1},
		"a wide dividend":        {problem.MulDiv(most, most, 2*most), most / 2},
		"a quotient past int64":  {problem.MulDiv(most, 8, 1), math.MaxInt64},
		"a quotient past uint64": {problem.MulDiv(most, 16, 1), math.MaxInt64},
		"a gap is rounded up":    {problem.Gap(3, 2), 333_334},
		"no gap at no cost":      {problem.Gap(0, 0), 0},
		"a negative bound":       {problem.Gap(3, -1), problem.Million},
	} {
		testenv.MustEqual(t, name, c.want, c.got, nil)
	}
}

package linksearch

import "terraform-provider-coreplan/internal/solver/problem"

// pseudocosts is what rounding variables down and up has added to bounds, for each whole unit.
// A variable counts as tried once more, with the gain that its cost has given all others.
type pseudocosts struct {
	byVariable map[int][lanes]ratio
	byCost     [lanes]ratio
}

type ratio struct{ gain, over int64 }

func (p *pseudocosts) estimate(variable, side int, cost int64) int64 {
	own, all := p.byVariable[variable][side], p.byCost[side]
	if all.over > 0 {
		cost = problem.MulDiv(cost, all.gain, all.over)
	}
	return (own.gain + min(cost, problem.MaxTotal>>16)) / (own.over + 1)
}

func (p *pseudocosts) learn(variable, side int, cost, gain int64) {
	if p.byVariable == nil {
		p.byVariable = map[int][lanes]ratio{}
	}
	own, all := p.byVariable[variable], p.byCost[side]
	own[side] = ratio{problem.CappedSum(own[side].gain, gain), own[side].over + 1}
	p.byVariable[variable] = own
	p.byCost[side] = ratio{problem.CappedSum(all.gain, gain), problem.CappedSum(all.over, cost)}
}

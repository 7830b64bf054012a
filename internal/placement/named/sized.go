package named

import (
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/diagnose"
	"terraform-provider-coreplan/internal/placement/sizing"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// size is for a plan with shared cables. It takes the estimate's prices off its cables, trunks and links, and finds the shared ones.
func (p *Plan) size(solved problem.Plan) error {
	n := p.Network
	fibres := make([]int64, len(p.Runs)+len(p.Trunks))
	buy := func(route int32, t topology.CableType, weight, distance decimal.Decimal) (cost decimal.Decimal) {
		fibres[route] = weight.Mul(decimal.New(int64(t.Fibres), 0)).Ceil()
		return t.Cost.Add(weight.Mul(t.CostPerDistance).Mul(distance.Add(n.Slack)))
	}
	cableTypes, trunkTypes := n.OrPlain(n.CableTypes), n.OrPlain(n.TrunkTypes)
	for i, run := range p.Runs {
		if !run.Kept {
			p.Runs[i].Cost = buy(run.Route, cableTypes[max(run.Type, 0)], n.Switches[run.Switch].Weight, run.Distance)
		}
	}
	for i, trunk := range p.Trunks {
		if !trunk.Kept {
			p.Trunks[i].Cost = buy(trunk.Route, trunkTypes[solved.Trunks[i].Type], decimal.New(1, 0), trunk.Distance)
		}
	}
	p.DuctCost = decimal.Decimal{}
	for _, link := range p.paid {
		p.DuctCost = p.DuctCost.Add(n.Links[link].Price())
	}
	var err error
	p.Sizing, err = sizing.Of(n, p.Routes(), fibres)
	switch {
	case errors.Is(err, sizing.ErrTooManyFibres):
		return &diagnose.LimitError{Reason: document.Say("The new cables have more than %s fibres, which is the limit. "+
			"With shared_cables a weight multiplies a cable's fibres, so give the switches smaller weights.", document.Count(sizing.MostFibres))}
	case err != nil || p.Sizing.Cost == decimal.Infinite():
		return &diagnose.LimitError{Reason: document.Say("The sizes of shared_cables pass the limit on their combinations, or on their cost. List fewer sizes, or give the prices in a larger unit.")}
	}
	p.addUp()
	return nil
}

// SpareLink is a link that a plan leaves with another count of spare fibres than its field has.
type SpareLink struct {
	*topology.Link
	Fibres int64
}

// SpareLinks is sorted. It is empty without shared cables.
func (p *Plan) SpareLinks() (links []SpareLink) {
	if p.Sizing == nil {
		return nil
	}
	for link, sized := range p.Sizing.Links {
		if k := &p.Network.Links[link]; sized.Spare != int64(k.Duct.GivenFibres) {
			links = append(links, SpareLink{k, sized.Spare})
		}
	}
	slices.SortStableFunc(links, func(a, b SpareLink) int { return topology.CompareLinks(*a.Link, *b.Link) })
	return links
}

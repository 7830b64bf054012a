package paired

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/local"
	"terraform-provider-coreplan/internal/solver/work"
)

// What a new core saves here is mostly detours, which the costs of single cables do not show. So each change
// is priced in full, but from the present tolls, whose bound turns most away at a glance.

const (
	// nearSites is how many of the sites around a core it may move to.
	nearSites = 6

	// mostSteps ends a local search on a large network, where a sweep takes time in the square of the size.
	mostSteps = work.Limit / 50
)

// standing is a set of cores, and how far it is from a plan.
type standing struct {
	local.Plan
	short int64   // of ports
	over  int64   // the cap on money
	tolls []int64 // by switch; nil if there is no plan
}

// Improve is [local.Pricer.Improve] for cables that are kept apart. Its plan may not have the cheapest cabling.
func (p *Pricer) Improve(options []int32, scope local.Scope, aim local.Aim, meter *work.Meter) (local.Plan, bool) {
	p.meter = meter
	now := p.standingOf(options, standing{})
	end := meter.Spent() + mostSteps
	isOver := func() bool { return now.Whole && now.Money <= aim.Enough || meter.Spent() > end || meter.Err() != nil }
	for improved := true; improved; {
		improved = false
		for site := int32(0); int(site) < len(p.coreAt) && !isOver(); site++ {
			for _, changed := range p.changesAt(site, now.Options, scope) {
				if next := p.standingOf(changed, now); next.beats(now) {
					now = next
					improved = true
					break
				}
			}
		}
	}
	return now.Plan, now.Whole && meter.Err() == nil
}

func (s standing) beats(other standing) bool {
	switch {
	case s.Whole:
		return !other.Whole || s.Money < other.Money
	case s.short != other.short:
		return s.short < other.short
	}
	return s.over < other.over
}

// standingOf prices some cores as far as it takes to compare them with a rival.
func (p *Pricer) standingOf(options []int32, rival standing) standing {
	in := p.instance
	s := standing{Plan: local.Plan{Options: options}, short: p.shortage(options), over: in.Overspent(in.Cores(options))}
	limit := int64(problem.MaxTotal)
	if rival.Whole {
		limit = rival.Money - 1
	}
	p.meter.Spend(8 + 8*len(options))
	if !p.begin(options, limit, p.meter) {
		return s
	}
	tolls := make([]int64, len(options))
	if rival.Whole {
		for core, site := range p.sites {
			tolls[core] = rival.tolls[site]
		}
	}
	p.descend(tolls)
	s.Plan = p.best
	if s.Whole {
		s.tolls = make([]int64, len(p.coreAt))
		for core, site := range p.sites {
			s.tolls[site] = p.tolls[core]
		}
	}
	return s
}

// changesAt lists the sets of cores that differ at one site. A core there goes, takes another model or moves nearby. Else one opens.
func (p *Pricer) changesAt(site int32, options []int32, scope local.Scope) (sets [][]int32) {
	in := p.instance
	isAt := func(site int32) func(int32) bool { return func(o int32) bool { return in.SiteOf(o) == site } }
	others := slices.DeleteFunc(slices.Clone(options), isAt(site))
	openAt := func(site int32) {
		from, to := in.OptionsAt(site)
		for o := from; o < to && int(site) != scope.Banned; o++ {
			i, _ := slices.BinarySearch(others, o)
			if !slices.Contains(options, o) {
				sets = append(sets, slices.Insert(slices.Clone(others), i, o))
			}
		}
	}
	p.meter.Spend(2 * len(options))
	isCore := len(others) < len(options)
	if isCore || len(options) < scope.Most {
		openAt(site)
	}
	if !isCore || in.Switches[site].Role == problem.Required {
		return sets
	}
	if len(others) >= scope.Least {
		sets = append(sets, others)
	}
	offers, _ := p.lists.Near.Of(site)
	for _, offer := range offers[:min(len(offers), nearSites)] {
		if !slices.ContainsFunc(options, isAt(offer.Site)) {
			openAt(offer.Site)
		}
	}
	return sets
}

package named

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/failure"
	"terraform-provider-coreplan/internal/placement/diagnose"
	"terraform-provider-coreplan/internal/topology"
)

// Unprotected lists the switches with two uplinks that the loss of one link cuts off, sorted by name.
func (p *Plan) Unprotected() []failure.Cut {
	if !slices.ContainsFunc(p.Network.Switches, topology.Switch.WantsTwoUplinks) {
		return nil
	}
	isSingle := func(run Run) bool { return !p.Network.Switches[run.Switch].WantsTwoUplinks() }
	ducts, _, exposures := p.expose(slices.DeleteFunc(slices.Clone(p.Runs), isSingle))
	return ducts.Cuts(p.withTwoUplinks(exposures))
}

// Failures is what single losses do to a plan. Its critical switches are those with two uplinks.
type Failures struct {
	// Losses has each link and each site that a cable or a trunk runs over or to. The most lost come first, then links, and then the first by name.
	Losses []failure.Loss

	plan          *Plan
	ducts         *failure.Ducts
	all, critical []failure.Exposure
}

// Failures counts what the loss of each link and each site cuts off.
func (p *Plan) Failures() *Failures {
	ducts, lines, exposures := p.expose(p.Runs)
	critical := p.withTwoUplinks(exposures)
	losses := ducts.Losses(lines, exposures, critical)
	slices.SortFunc(losses, compareLosses)
	return &Failures{Losses: losses, plan: p, ducts: ducts, all: exposures, critical: critical}
}

// Critical lists the switches with two uplinks that each loss cuts off. In a deep
// network those lists are quadratic in its size, so the error is a [*diagnose.LimitError].
func (f *Failures) Critical() (map[failure.Part][]int32, error) {
	bytes := 0
	for _, e := range f.critical {
		bytes += e.Fatal.Len() * (len(f.plan.Network.Switches[e.Switch].Name) + len("; "))
	}
	if bytes > document.MaxBytes {
		return nil, &diagnose.LimitError{Reason: document.Say("The unprotected switches of all failures take more than %d MiB to list, which is the limit. "+
			"Plan the network in parts, or use the result unprotected, which names each once.", document.MaxBytes>>20)}
	}
	return f.ducts.Victims(f.critical), nil
}

// FatalLinks is [failure.Ducts.LinksOf] the parts whose loss cuts off an unprotected switch.
func (f *Failures) FatalLinks(cut failure.Cut, most int) []failure.Part {
	bySwitch := func(e failure.Exposure, v int32) int { return cmp.Compare(e.Switch, v) }
	i, _ := slices.BinarySearchFunc(f.critical, cut.Switch, bySwitch)
	return f.ducts.LinksOf(f.critical[i].Fatal, most)
}

// OutageOf looks closer at one of the losses, in time that is linear in the network.
func (f *Failures) OutageOf(part failure.Part) failure.Outage {
	cores := make([]int32, len(f.plan.Cores))
	for i, core := range f.plan.Cores {
		cores[i] = int32(core.Switch)
	}
	return f.ducts.OutageOf(part, f.all, cores)
}

func compareLosses(a, b failure.Loss) int {
	return cmp.Or(
		cmp.Compare(b.Lost, a.Lost),
		cmp.Compare(a.Kind(), b.Kind()),
		cmp.Compare(a.From, b.From),
		cmp.Compare(a.To, b.To),
	)
}

func (p *Plan) withTwoUplinks(exposures []failure.Exposure) []failure.Exposure {
	isSingle := func(e failure.Exposure) bool { return !p.Network.Switches[e.Switch].WantsTwoUplinks() }
	return slices.DeleteFunc(slices.Clone(exposures), isSingle)
}

// expose follows some runs and all trunks through the ducts, and finds what cuts off their switches, passive cores aside.
// The ducts include the links that were dropped, since those are detours too.
func (p *Plan) expose(runs []Run) (*failure.Ducts, []failure.Line, []failure.Exposure) {
	n := p.Network
	ducts := failure.NewDucts(len(n.Switches), topology.Edges(n.ShortestLinks()), n.Gateways)
	tracer := ducts.NewTracer(p.Routes())
	lines := make([]failure.Line, 0, len(runs)+len(p.Trunks))
	for _, run := range runs {
		lines = append(lines, tracer.Line(int(run.Route)))
	}
	for _, trunk := range p.Trunks {
		lines = append(lines, tracer.Line(int(trunk.Route)))
	}
	exposures := ducts.Exposures(lines[:len(runs)], lines[len(runs):])
	isPassive := func(e failure.Exposure) bool { return n.Switches[e.Switch].IsPassive() }
	return ducts, lines, slices.DeleteFunc(exposures, isPassive)
}

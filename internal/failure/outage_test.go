package failure

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
)

// isParted reports whether the loss of a site parts any two others.
func (p drawn) isParted(site Part) bool {
	for u := range p.n {
		for v := range u {
			areOthers := u != site.From && v != site.From
			if areOthers && p.joins(u, []int32{v}, Part{-1, -1}) && !p.joins(u, []int32{v}, site) {
				return true
			}
		}
	}
	return false
}

func (p drawn) isStranded(v int32, lost Part, cores []int32) bool {
	switch {
	case len(p.gateways) > 0 && !slices.Contains(p.gateways, v):
		isOnlyWay := lost.Kind() == Link && p.joins(lost.From, p.gateways, lost) != p.joins(lost.To, p.gateways, lost)
		return isOnlyWay || !p.joins(v, p.gateways, lost)
	case lost.Kind() == Link:
		return !p.hasWayRound(v, lost)
	}
	return p.isParted(lost) && !p.joins(v, cores, lost)
}

func TestOutagesMatchRemovingEachPart(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := draw(random(t))
		var cores []int32
		for _, cable := range p.cables {
			cores = append(cores, cable[len(cable)-1])
		}
		d, _, exposures := p.analyse()
		for _, loss := range p.losses() {
			want := Outage{Lost: p.victims(loss.Part)}
			for _, v := range want.Lost {
				isStranded := p.isStranded(v, loss.Part, cores)
				seen[fmt.Sprint(loss.Kind(), " ", isStranded)]++
				if isStranded {
					want.Stranded++
				}
			}
			testenv.MustEqual(t, fmt.Sprint(loss.Part), want, d.OutageOf(loss.Part, exposures, cores), nil)
		}
	})
	seen.Require(t, "link true", "link false", "site true", "site false")
}

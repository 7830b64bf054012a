package coresearch

import (
	"errors"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
)

// witness is a known optimum in the variables of an instance. It says which part of a node it does not satisfy.
type witness struct {
	optimum
	instance *bound.Instance
	options  []int32
}

func newWitness(in *bound.Instance, best optimum) witness {
	return witness{optimum: best, instance: in, options: in.OptionsOf(best.Cores)}
}

// within returns nil if the optimum is one of a node's plans. The places are those of the regions.
func (w witness) within(node *bound.Node, places []int32) error {
	if node.Bound == bound.Pruned {
		return errors.New("the node is pruned")
	}
	var sites []int32
	for _, o := range w.options {
		if !slices.Contains(node.Options, o) {
			return fmt.Errorf("the core %+v is ruled out", w.instance.Options[o].Core)
		}
		sites = append(sites, w.instance.SiteOf(o))
	}
	for _, site := range node.Forced {
		if !slices.Contains(sites, site) {
			return fmt.Errorf("site %d is forced open", site)
		}
	}
	for _, limit := range node.Cardinalities {
		isOutside := func(site int32) bool { return !region{limit.From, limit.To}.holds(places[site]) }
		count := len(slices.DeleteFunc(slices.Clone(sites), isOutside))
		if count < limit.Least || count > limit.Most {
			return fmt.Errorf("%d cores break the limit %+v", count, limit)
		}
	}
	for _, decision := range node.Decisions {
		if slices.Contains(w.Sites[decision.Switch], decision.Site) != decision.IsLaid {
			return fmt.Errorf("an arc is fixed as %+v", decision)
		}
	}
	return w.satisfies(slices.Concat(node.Quotas, node.Cuts))
}

func (w witness) satisfies(rows []bound.Row) error {
	for _, row := range rows {
		if left := w.leftSide(row.Cut); left > row.RHS {
			return fmt.Errorf("the left side is %d in %+v", left, *row.Cut)
		}
	}
	return nil
}

func (w witness) leftSide(cut *bound.Cut) (sum int64) {
	for _, v := range cut.Switches {
		for _, site := range w.Sites[v] {
			isListed := slices.Contains(cut.Sites, site)
			switch {
			case cut.IsOutflow && !isListed:
				sum -= cut.WeightOf(v)
			case !cut.IsOutflow && isListed:
				sum += cut.WeightOf(v)
			}
		}
	}
	for _, term := range cut.Terms {
		if slices.Contains(w.options, term.Option) {
			sum += int64(term.Coefficient)
		}
	}
	return sum
}

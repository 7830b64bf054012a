package placement

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/topology"
)

// catalogue tells what each switch can become. The models that it gives have the limits that hold
// at that switch, and one without a name is a built core as it stands.
type catalogue struct {
	*topology.Network
	byPrice []topology.Model // from the cheapest, and then by name
}

func catalogueOf(network *topology.Network) catalogue {
	byCost := func(a, b topology.Model) int { return a.Cost.Compare(b.Cost) }
	return catalogue{network, slices.SortedStableFunc(slices.Values(network.Models), byCost)}
}

// at lists the models among which a plan chooses for v, in the solver's order. It is empty if there is no choice.
func (c catalogue) at(v int) []topology.Model {
	models := c.carrying(v, c.offered(v))
	name := c.Switches[v].Name
	slices.SortStableFunc(models, func(a, b topology.Model) int {
		if a.Cost != b.Cost {
			return a.Cost.Compare(b.Cost)
		}
		return cmp.Compare(modelHash(name, a.Name), modelHash(name, b.Name))
	})
	return models
}

// offered lists the models that are worthwhile at v, whatever its load.
func (c catalogue) offered(v int) []topology.Model {
	s := &c.Switches[v]
	switch {
	case s.Role == topology.Upgradable || s.Role == topology.Required:
		return c.worthwhile(s.Ports, s.MaxLoad)
	case s.Role == topology.Forbidden || !c.ReplaceCores:
		return nil
	}
	larger := c.larger(v)
	if len(larger) == 0 {
		return nil
	}
	return slices.Insert(larger, 0, asItStands(s))
}

// carrying keeps the models that can carry the load of v itself.
func (c catalogue) carrying(v int, models []topology.Model) []topology.Model {
	load := c.Switches[v].Load
	return slices.DeleteFunc(models, func(model topology.Model) bool { return model.MaxLoad.Compare(load) < 0 })
}

// larger lists the models that would give a built core more ports, or a greater max_load, than its own does.
func (c catalogue) larger(v int) []topology.Model {
	if c.Built.ModelOf(v) == "" {
		return nil
	}
	own := asItStands(&c.Switches[v])
	models := c.worthwhile(c.OwnPorts(v), c.OwnMaxLoad(v))
	return slices.DeleteFunc(models, func(model topology.Model) bool { return outdoes(own, model) })
}

// worthwhile lists the models at a switch with limits of its own, but for those that another outdoes. Of two alike, the first stays.
func (c catalogue) worthwhile(ownPorts int, ownMaxLoad decimal.Decimal) (models []topology.Model) {
	for _, model := range c.byPrice {
		model.Ports = min(model.Ports, ownPorts)
		model.MaxLoad = decimal.Min(model.MaxLoad, ownMaxLoad)
		if slices.ContainsFunc(models, func(kept topology.Model) bool { return outdoes(kept, model) }) {
			continue
		}
		models = slices.DeleteFunc(models, func(kept topology.Model) bool { return outdoes(model, kept) })
		models = append(models, model)
	}
	return models
}

// greatestLoad is the most that v could carry as a core.
func (c catalogue) greatestLoad(v int) decimal.Decimal {
	models := c.offered(v)
	if len(models) == 0 {
		return c.Switches[v].MaxLoad
	}
	return slices.MaxFunc(models, func(a, b topology.Model) int { return a.MaxLoad.Compare(b.MaxLoad) }).MaxLoad
}

// isOverloaded reports whether v could be a core, but for its own load.
func (c catalogue) isOverloaded(v int) bool {
	s := &c.Switches[v]
	return s.Role != topology.Forbidden && !s.Load.IsZero() && s.Load.Compare(c.greatestLoad(v)) > 0
}

// overloaded lists all such switches.
func (c catalogue) overloaded() (switches []int) {
	for v := range c.Switches {
		if c.isOverloaded(v) {
			switches = append(switches, v)
		}
	}
	return switches
}

func asItStands(s *topology.Switch) topology.Model {
	return topology.Model{Ports: s.Ports, MaxLoad: s.MaxLoad}
}

// outdoes reports whether a is no dearer than b, and has no fewer ports and no less max_load.
func outdoes(a, b topology.Model) bool {
	return a.Ports >= b.Ports && a.MaxLoad.Compare(b.MaxLoad) >= 0 && a.Cost.Compare(b.Cost) <= 0
}

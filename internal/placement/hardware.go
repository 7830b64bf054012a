package placement

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

func scaleHardware(network *topology.Network, p places) (h problem.Hardware) {
	for _, t := range network.CableTypes {
		h.CableTypes = append(h.CableTypes, problem.CableType{
			Reach: t.MaxDistance.Units(p.distance),
			Cost:  t.Cost.Units(p.money()),
			Rate:  p.rateOf(t.CostPerDistance),
		})
	}
	if network.MaxUpgradeCost != nil { // rounding down loses nothing: prices have no finer digits
		h.MaxUpgradeCost = new(network.MaxUpgradeCost.Units(p.money()))
	}
	if network.Built != nil {
		h.Built = slices.Repeat([][2]int32{{problem.None, problem.None}}, len(network.Switches))
		for _, cable := range network.Built.Cables {
			h.Built[cable.Switch] = [2]int32{cable.Core, h.Built[cable.Switch][0]}
		}
	}
	if network.Models == nil {
		return h
	}
	h.Models = make([][]problem.Model, len(network.Switches))
	byPrice := modelsByPrice(network)
	for v := range network.Switches {
		s := &network.Switches[v]
		for _, model := range modelsAt(s, byPrice) {
			h.Models[v] = append(h.Models[v], scaleModel(s, model, p))
		}
		if !network.ReplaceCores {
			continue
		}
		for i, model := range largerModels(network, v, byPrice) {
			if i == 0 { // as it stands, with no hash, so that it is not replaced for nothing
				h.Models[v] = append(h.Models[v], problem.Model{Ports: int64(s.Ports)})
			}
			h.Models[v] = append(h.Models[v], scaleModel(s, model, p))
		}
	}
	return h
}

func scaleModel(s *topology.Switch, model topology.Model, p places) problem.Model {
	return problem.Model{
		Cost:  s.UpgradeCost.Add(model.Cost).Units(p.money()),
		Ports: int64(model.Ports),
		Hash:  tieHash(s.Name + "/" + model.Name),
	}
}

// modelsByPrice lists the catalogue from the cheapest, and then by name.
func modelsByPrice(network *topology.Network) []topology.Model {
	return slices.SortedStableFunc(slices.Values(network.Models), func(a, b topology.Model) int { return a.Cost.Compare(b.Cost) })
}

// modelsAt lists the models that a switch could become, if it is no core yet.
func modelsAt(s *topology.Switch, byPrice []topology.Model) []topology.Model {
	if s.Role == topology.Existing || s.Role == topology.Forbidden {
		return nil
	}
	return worthwhile(byPrice, s.Ports)
}

// largerModels lists the models that would give a built core more ports than its own does.
func largerModels(network *topology.Network, v int, byPrice []topology.Model) []topology.Model {
	if network.Built.ModelOf(v) == "" {
		return nil
	}
	models := worthwhile(byPrice, network.Built.Cores[int32(v)].OwnPorts)
	return slices.DeleteFunc(models, func(model topology.Model) bool { return model.Ports <= network.Switches[v].Ports })
}

// worthwhile lists the models with the ports that they have at a switch with a limit of its own. It
// leaves out each one for which another is no dearer and has no fewer; of two alike, the first stays.
func worthwhile(byPrice []topology.Model, ownPorts int) (models []topology.Model) {
	for _, model := range byPrice {
		model.Ports = min(model.Ports, ownPorts)
		switch last := len(models) - 1; {
		case last >= 0 && model.Ports <= models[last].Ports:
		case last >= 0 && model.Cost == models[last].Cost:
			models[last] = model
		default:
			models = append(models, model)
		}
	}
	return models
}

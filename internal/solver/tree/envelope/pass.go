package envelope

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
)

// pass is what every DP here reads, and none changes.
type pass struct {
	forest   *forest.Forest
	schedule forest.Schedule
}

func (ps pass) newJoiner(sets *pricing.Ledger) joiner {
	return joiner{Ledger: sets, horizon: ps.forest.Horizon, convex: ps.forest.Limited == 0}
}

// endsAlone reports whether a site's piece at the horizon needs no outside core.
func (ps pass) endsAlone(site int32) bool {
	return ps.forest.Horizon > ps.forest.Height || ps.forest.Demand[site] == 0
}

// addSwitch gives one switch's two choices to empty parts: to be cabled to an
// outside core, and to be a core.
func (ps pass) addSwitch(cabled, core *part, st forest.Step, at *forest.Station, pr pricing.Price) {
	role := ps.forest.Roles[st.Index]
	if role != problem.Required {
		weight := at.Weight * pr.Scale
		money := weight * (st.Depth + ps.forest.CableSlack)
		if fixed := ps.forest.Fixed; fixed > 0 && ps.forest.DemandOf(int(st.Index)) > 0 {
			money += fixed * pr.Scale
		}
		cabled.outward = append(cabled.outward, piece{
			Choice: pricing.Choice{Money: money},
			weight: weight,
			until:  at.Until,
		})
	}
	if role != problem.Forbidden {
		core.inward = append(core.inward, point{Choice: pr.Upgrade(st.Index, at.UpgradeCost, at.Hash), depth: st.Depth})
	}
}

package results

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/placement"
)

// OfPlan gives the results of a plan, but for those that a front has to ask for.
func OfPlan(plan *placement.Plan) Plan {
	r := Plan{
		CoreCount: len(plan.Cores), TotalCost: plan.TotalCost, UpgradeCost: plan.UpgradeCost, CablingCost: plan.CablingCost,
		Assignments:  make(map[string]string, len(plan.Runs)),
		Distances:    make(map[string]decimal.Decimal, len(plan.Runs)),
		CoreDetails:  make(map[string]Core, len(plan.Cores)),
		DroppedLinks: make([]Link, len(plan.Network.DroppedLinks)),
	}
	for _, core := range plan.Cores {
		r.Cores = append(r.Cores, core.Name)
		r.CoreDetails[core.Name] = Core{core.Members, core.UpgradeCost, core.CablingCost, core.LongestDistance}
	}
	for _, run := range plan.Runs {
		member, core := plan.Names(run)
		r.Assignments[member], r.Distances[member] = core, run.Distance
	}
	for i, link := range plan.Network.DroppedLinks {
		r.DroppedLinks[i].From, r.DroppedLinks[i].To = plan.Network.Ends(link)
	}
	return r
}

// OfCurve gives the results of a curve.
func OfCurve(points []placement.Point) Curve {
	r := Curve{Points: make([]Point, len(points))}
	for i, point := range points {
		r.Points[i] = Point(point)
	}
	return r
}
